"""How many machines does each work center of a supply network need? (Küttner and Majak)"""
