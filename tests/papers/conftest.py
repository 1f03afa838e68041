"""Sheets as the engine fills them."""

import pytest

from procedures.models.sheet import Clause, Fields, Sheet, Signatures, Span, Table


def clause(text: str, *, struck: bool = False) -> Clause:
    """Parts between bars are strong."""
    spans = (Span(text=part, strong=at % 2 == 1) for at, part in enumerate(text.split("|")))
    return Clause(spans=tuple(spans), struck=struck)


@pytest.fixture
def form() -> Sheet:
    return Sheet(
        railway="दक्षिण मध्य रेलवे / South Central Railway",
        form="T/369(3b)",
        serial="AMPR/0042",
        title="Authority to Pass Signal/s at 'ON' or Defective Position",
        copies=("Loco Pilot", "Station Master's Record"),
        colour="blue",
        banners=("PRACTICE, NOT AN AUTHORITY",),
        footer="Journal entry 118. The rule book and the station's working rules govern.",
        blocks=(
            Fields(fields=(("Station", "Amrapur"), ("Date", "21-12-2026"), ("Time", "14:32"))),
            clause("To the Loco Pilot / Motorman / Operator of train |01234 Up|."),
            clause(
                "You may pass the signals listed below at ON, at no more than |15 km/h| over "
                "points. Where a signal protects points, obey the hand signals given at its foot "
                "by a railway servant in uniform."
            ),
            Table(
                headings=(
                    "Signal No.",
                    "Description",
                    "Point Numbers Set, Clamped and Padlocked",
                    "Observe closure of Interlocked LC Gates number",
                ),
                rows=(("S1", "Up Home", "11A, 11B, 13A, 13B, 14A, 14B", "47"),),
            ),
            clause("The train will be admitted on line No. |1| (in words, |one|)."),
            clause("Your train will start from line No. ____ (in words, ________).", struck=True),
            clause(
                "In the Automatic Block System, after passing the Last Stop signal at ON, keep "
                "to |10 km/h| up to the next Automatic Stop signal, whatever it shows.",
                struck=True,
            ),
            Signatures(labels=("Signature and Stamp of Station Master",)),
            clause("I have understood the contents of this authority."),
            Signatures(labels=("Signature of Loco Pilot / Motorman / Operator",)),
            Fields(fields=(("Date", ""), ("Time", ""))),
        ),
    )


@pytest.fixture
def register() -> Sheet:
    headings = ("No.", "Date", "Failed", "Gear", "Particulars", "Reported by", "Trains detained")
    particulars = (
        "Did not clear after three tries",
        "Point 13 flashing in Reverse; ballast found between the tongue and the stock rail, "
        "cranked, clamped and padlocked",
    )
    rows = tuple(
        (str(n), "21-12-2026", "14:23", f"S{n}", particulars[n % 2], name, "01234, 12723")
        for n, name in enumerate(("R. K. Sharma", "राम प्रसाद", "A. O'Neil") * 20, start=1)
    )
    return Sheet(
        railway="South Central Railway",
        title="S&T Failure Register",
        landscape=True,
        banners=("PRACTICE",),
        footer="Amrapur (AMPR)",
        blocks=(Table(headings=headings, rows=rows),),
    )
