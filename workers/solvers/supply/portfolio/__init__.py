"""Allocates orders to deliveries that may fail, for both portfolio kinds."""
