"""A plant and its order book, as the kinds that assign orders to periods share them. (Sawik, chapters 5 to 7)"""
