"""Which suppliers get which orders, given their quality and their risk of failing? (Sawik, chapter 9)"""
