"""Which machine and how many operators take each lot of a period, when? (Sawik, section 11.4)"""
