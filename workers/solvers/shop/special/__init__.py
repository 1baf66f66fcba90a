"""Searches that are tuned for one shape of shop, and run only on problems of that shape."""
