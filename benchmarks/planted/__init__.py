"""One generator for each kind, which plants a plan in factory-sized data with features mixed at random."""
