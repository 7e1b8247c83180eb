"""Formulas of the Earth, its map projections and its air. Nothing here knows a table."""
