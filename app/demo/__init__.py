"""Made-up plants, for the demo and the benchmarks."""
