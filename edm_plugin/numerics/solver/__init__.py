"""Sparse normal equations: ordering, factorisation and the selected inverse."""
