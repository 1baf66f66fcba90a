"""The compiled searches of assembly systems. All times in them are whole steps of the grid."""
