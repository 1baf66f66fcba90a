"""Which facility makes each item, when, and how much? (Wu and Golbasi)"""
