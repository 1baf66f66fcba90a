"""Which placement machine holds each feeder, and in which order do boards run? (Sawik, section 3.3)"""
