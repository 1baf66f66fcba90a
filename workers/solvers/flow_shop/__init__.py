"""The flow-shop solver."""
