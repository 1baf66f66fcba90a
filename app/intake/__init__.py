"""From a body or a file to a request."""
