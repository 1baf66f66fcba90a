"""The flow shop's compiled loops. All times in them are whole steps of the grid."""
