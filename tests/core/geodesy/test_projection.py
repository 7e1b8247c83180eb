import numpy as np
import pytest

from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats.sheets.csv_file import read_csv
from edm_plugin.geodesy.projection import Projection
from support.reference import DATA


def test_distortion_matches_proj():
    table = read_csv(DATA / "scale-factors.csv")
    positions = np.column_stack([table.numbers("east"), table.numbers("north")])
    for crs, position, expected in zip(table["crs"], positions, table.numbers("scale_factor")):
        projection = Projection(crs)
        place = projection.unproject(position[None] * projection.unit)
        scales = np.linalg.svd(projection.distortion(place)[0], compute_uv=False)
        assert scales == pytest.approx(expected, abs=2e-9), crs


def test_geographic_crs_is_refused():
    with pytest.raises(InputError, match="geographic"):
        Projection("EPSG:4326")


def test_swapped_axes_are_recognised():
    feedback = Feedback()
    swapped = np.array([[1_200_000.0, 2_600_000.0]])
    Projection("EPSG:2056").check_area(swapped, np.array(["A"]), "points", feedback)
    assert "outside the area" in feedback.warnings[0]
    assert "swapped" in feedback.warnings[0]
