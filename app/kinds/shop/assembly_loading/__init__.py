"""Which station is tooled for each task, and when does it do it for each unit? (Sawik, 3.2 and chapter 4)"""
