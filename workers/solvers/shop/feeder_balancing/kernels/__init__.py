"""The compiled search over feeders."""
