"""How much of each part does each cell of a workshop make in each shift? (Yan, Zhang and Jiang)"""
