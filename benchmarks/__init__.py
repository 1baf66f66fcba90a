"""Measures the running service; see docs/benchmarks.md."""
