"""The compiled loops that pack orders into periods."""
