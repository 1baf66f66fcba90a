"""The compiled loops of `line-capacity`."""
