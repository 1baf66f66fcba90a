"""Assigns orders to periods, for every kind that has an order book."""
