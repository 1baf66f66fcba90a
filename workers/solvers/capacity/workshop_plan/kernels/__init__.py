"""The compiled loop of the first-order method."""
