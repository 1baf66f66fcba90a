"""Orders changed while a plan was running: what moves? (Sawik, chapter 7)"""
