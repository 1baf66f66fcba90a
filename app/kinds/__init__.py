"""The kinds of problem, and the vocabulary that they share."""
