"""What both portfolios share: deliveries that may fail, and the risk of their cost. (Sawik, chapters 9 and 10)"""
