"""Order books: orders in periods, and the materials for them."""
