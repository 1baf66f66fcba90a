"""What a request is, and the gateway that takes it. No Python name in this package is public."""
