"""What do suppliers make and ship, and when does the producer assemble each order? (Sawik, chapters 12 to 14)"""
