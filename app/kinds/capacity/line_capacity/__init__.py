"""At what rate does each line run, and how fast should it be built? (Liu, Zhao, Huang and Zhao)"""
