"""In which period is each order made? (Sawik, chapter 6 and section 11.3)"""
