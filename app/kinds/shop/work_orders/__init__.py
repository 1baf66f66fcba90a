"""`work-orders`: which machine does each operation of each work order, and when?"""
