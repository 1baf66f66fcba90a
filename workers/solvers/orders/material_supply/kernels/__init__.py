"""The compiled recursion for one material."""
