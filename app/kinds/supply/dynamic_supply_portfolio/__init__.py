"""From whom, and for which period, are parts ordered? (Sawik, chapter 10)"""
