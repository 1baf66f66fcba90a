"""The compiled loops of the shop model. All times in them are whole ticks."""
