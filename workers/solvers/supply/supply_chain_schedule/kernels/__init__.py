"""The compiled search over orders and lines together."""
