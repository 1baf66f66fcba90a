"""The compiled loops of `network-capacity`."""
