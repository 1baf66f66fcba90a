"""In which order do units enter a line, and which machine takes each, when? (Sawik, chapters 1 and 2)"""
