"""Where the reference data lies; tests/data/README.md names its sources."""

from pathlib import Path

DATA = Path(__file__).resolve().parents[1] / "data"
SAMPLE = DATA.parents[1] / "edm_plugin" / "sample"  # Heerbrugg's measurements and stations
