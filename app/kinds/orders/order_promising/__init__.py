"""Which new orders are taken, and for which date? (Sawik, chapter 5)"""
