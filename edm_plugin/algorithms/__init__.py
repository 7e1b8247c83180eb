"""For each algorithm: what it takes and gives, and the call that computes it."""
