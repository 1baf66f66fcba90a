"""Readers of file formats. Each turns text into a problem in plain JSON values, with remarks."""
