"""The least-squares estimate: weights, normal equations, iteration and cofactors."""
