"""Shops as `work-orders` requests: the public sets, and a generated second trade."""
