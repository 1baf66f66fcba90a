"""Supply: which suppliers get which orders, under risk."""
