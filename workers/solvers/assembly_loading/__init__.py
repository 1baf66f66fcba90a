"""The assembly-loading solver."""
