"""The built-in instruments, in the units of the instrument table and with metres for lengths."""

from __future__ import annotations

from typing import NamedTuple

from ..geodesy.units import SPEED_OF_LIGHT
from ..tables.columns import simplified


class Entry(NamedTuple):
    ids: tuple[str, ...]
    wavelength: float | None  # None for microwaves
    reference_index: float | None
    sd_mm: float | None = None
    sd_ppm: float | None = None
    nominal_frequency: float | None = None


def _spelt(prefixes: str, *models: str) -> tuple[str, ...]:
    """Each model alone, and after each of the comma-separated prefixes."""
    names = ["", *prefixes.split(",")]
    return tuple(f"{name} {model}".strip() for model in models for name in names)


_WILD = "Wild,Distomat,Wild Distomat"
_LEICA = (0.658, 1.000286338)
_TRIMBLE_PHASE = (0.660, 1.00027827)
_TRIMBLE_PULSE = (0.905, 1.00027313)

ENTRIES = (
    # Scherrer 1982, section 2.2. The DI20's index is that of his formula (25) and his examples.
    Entry(_spelt(_WILD, "DI10"), 0.875, 1.000282, 10, 0, 14_985_400),
    Entry(_spelt(_WILD, "DI3"), 0.875, 1.000282, 5, 0, 7_492_700),
    Entry(_spelt(_WILD, "DI3S"), 0.885, 1.000282, 5, 5, 7_492_700),
    Entry(_spelt(_WILD, "DI4", "TC1"), 0.885, 1.000282, 5, 5, 4_870_225),
    Entry(_spelt(_WILD, "DI4L", "TC1L"), 0.835, 1.000282, 5, 5, 4_870_225),
    Entry(_spelt(_WILD, "DI20"), 0.835, 1.0002822, 5, 1, 4_495_620),
    # Deichl and Fischer, chapter 5, its tables and table 8.2, for today's speed of light
    Entry(_spelt(_WILD, "DI50"), None, 1.00031986, 20, 3),
    Entry(_spelt("Tellurometer", "MRA1", "MRA2"), None, None, 50, 3),
    Entry((*_spelt("Electrotape", "DM20"), "Electrotape"), None, 1.0003182, 10, 3),
    Entry(_spelt("Geodimeter", "NASM2A"), 0.565, 1.0003036, 10, 1),
    Entry(_spelt("Geodimeter", "NASM4B"), 0.565, 1.00030859, 10, 2),
    Entry(("G8", "Geodimeter 8"), 0.6328, 1.00030852, 5, 1),
    # Mitter 1965: a quarter of the modulation wave is 2.5 m at 29.97 MHz
    Entry(("G6", "Geodimeter 6"), 0.55, SPEED_OF_LIGHT / (4 * 2.5 * 29.97e6), 10, 2, 29.97e6),
    # The makers' user manuals. Accuracies differ from model to model, so none is given.
    Entry((*_spelt("Leica", "iCR70"), "Leica 658"), *_LEICA),
    Entry(_spelt("Leica", "TPS1200 RL"), 0.670, 1.00028593),
    Entry(("Topcon DS", *_spelt("Topcon", "LN-100")), 0.690, 1.000282324),
    # These manuals give the formula of the last entry, with a pressure term 0.03 % larger.
    Entry(_spelt("Sokkia", "CX-62", "CX-65", "SRX1"), 0.690, 1.000282324),
    # Landgate's Medjil, list of EDM specifications; its uncertainties are for k = 2, here halved
    Entry(_spelt("Leica", "TS30", "TM30", "TS50", "TM50", "TS60"), *_LEICA, 0.6, 1),
    Entry(_spelt("Leica", "TS09", "TS11", "TS15", "TS16", "MS50", "MS60"), *_LEICA, 1, 1.5),
    Entry(_spelt("Leica", "TS02", "TS06"), *_LEICA, 1.5, 2),
    Entry(_spelt("Leica", "TCA2003"), 0.850, 1.000281783, 1, 1),
    # The same list, after Trimble's bulletin on atmospheric correction of 2021. Several models
    # come with different distance units, so the unit is part of the id.
    Entry(_spelt("Trimble", "S3 DR"), *_TRIMBLE_PHASE, 3, 2),
    Entry(_spelt("Trimble", "S6 HP", "S8 HP"), *_TRIMBLE_PHASE, 1, 1),
    Entry(_spelt("Trimble", "S9 HP"), *_TRIMBLE_PHASE),
    Entry(_spelt("Trimble", "S6 DR300+"), 0.870, 1.00027361, 3, 2),
    Entry(_spelt("Trimble", "S8 DR Plus"), *_TRIMBLE_PULSE, 2, 2),
    Entry(_spelt("Trimble", *(f"S{model} DR Plus" for model in "5679")), *_TRIMBLE_PULSE),
    Entry(("Trimble S5", "Trimble S7"), *_TRIMBLE_PULSE),
    Entry(_spelt("Trimble", "SX10", "SX12"), 1.550, 1.00026936),
)

CATALOGUE = {simplified(name): entry for entry in ENTRIES for name in entry.ids}
