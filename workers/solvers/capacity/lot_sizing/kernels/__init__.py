"""The compiled search for one item at given prices."""
