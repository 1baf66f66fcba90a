"""Requests and results as spreadsheets. Everything here follows from a JSON schema, and knows no kind."""
