"""The compiled search that fits whole orders to deals."""
