"""Tests of the observations, outliers and variance components."""
