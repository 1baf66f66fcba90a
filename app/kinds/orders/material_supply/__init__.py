"""When is each material delivered, and how much? (Sawik, chapter 8)"""
