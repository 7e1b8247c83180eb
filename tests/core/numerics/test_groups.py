"""Medians of many groups at once, against the standard library's."""

import statistics

import numpy as np

from edm_plugin.numerics import groups


def test_medians_skip_gaps_and_leave_empty_groups_empty():
    random = np.random.default_rng(0)
    group, values = random.integers(0, 60, 200), random.normal(size=200)
    values[::5] = np.nan
    members = [values[(group == number) & ~np.isnan(values)].tolist() for number in range(62)]
    plain = [statistics.median(own) if own else np.nan for own in members]
    lower = [statistics.median_low(own) if own else np.nan for own in members]
    np.testing.assert_array_equal(groups.median(group, values, 62), plain)
    np.testing.assert_array_equal(groups.median(group, values, 62, lower=True), lower)
    far = 10**14  # the keys of the lines between ten million points
    np.testing.assert_array_equal(groups.median_at(far + group, values, far + np.arange(62)), lower)


def test_medians_of_nothing():
    assert np.isnan(groups.median_at(np.empty(0, int), np.empty(0), np.array([3]))).all()
