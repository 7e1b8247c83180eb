"""Numerical tools that know no survey: grouping, test quantiles and the sparse solver."""
