"""Parses what an SM types: trains, Private Numbers, dates and free text."""

import re
import unicodedata
from collections.abc import Collection
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from itertools import product

from assistant.engine.refusal import Refused

LONGEST = 500
_DIGIT_WORDS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
_DIRECTIONS = {"UP": "Up", "DN": "Down", "DOWN": "Down", "DWN": "Down", "अप": "Up", "डाउन": "Down"}
_LETTER = r"[A-Z\u0900-\u097f]"
_DIRECTION = re.compile(rf"[-/(\[]?(?<!{_LETTER})({'|'.join(_DIRECTIONS)})(?!{_LETTER})\.?[-/)\]]?")
"""A word of its own, wherever it stands, with the marks that set it off."""
_JOINERS = "\u200c\u200d"  # Invisible, but Hindi needs them.
_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_DATES = (
    r"(?P<day>\d\d?) ?[-./ ] ?(?P<month>\d\d?) ?[-./ ] ?(?P<year>20\d\d|\d\d)",
    r"(?P<day>\d\d?)(?:st|nd|rd|th)?[-./ ]*(?P<month>[a-z]{3,9})[-./, ]*(?P<year>20\d\d|\d\d)",
    r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>20\d\d)",
    r"(?P<year>20\d\d)-(?P<month>\d\d)-(?P<day>\d\d)",
)
_CLOCK = r"""(?x) (?P<hour>\d\d?) (?: (?:\ ?[-.:]\ ?)? (?P<minute>[0-5]\d) )?
    \ ? (?: (?P<half>[ap])\.?\ ?m | hrs? | hours )? \.?"""
_DAY = timedelta(days=1)
_JUST_AHEAD = timedelta(minutes=30)
"""So far ahead, a time is likelier a fast watch than a day old. The figure is ours."""
_NUMBER = r"(?:(?:no|number)\.?)? ?[-:#]? ?"
_PRIVATE = r"(?:p\.? ?n\.?o?\.?|p\.? ?(?=no)|private|pvt\.?)? ?"


def printable(typed: str) -> str:
    """One line, with no control character left to reach a terminal or a printer."""
    spaced = " ".join(typed.split())
    return "".join(c for c in spaced if c in _JOINERS or unicodedata.category(c)[0] != "C").strip()


def text(typed: str) -> str:
    tidy = printable(typed)
    if not tidy:
        raise Refused("Nothing was typed. Type the answer, then press Enter.")
    if len(tidy) > LONGEST:
        raise Refused(f"That is {len(tidy)} characters long. Cut it to {LONGEST}.")
    return tidy


def train(typed: str) -> str:
    """`12723`, `BOXN/KZJ`, or `12723 Up` if a direction was typed. Leading zeros stay."""
    tidy = _latin_digits(text(typed)).upper()
    directions = {_DIRECTIONS[found[1]] for found in _DIRECTION.finditer(tidy)}
    name = " ".join(_DIRECTION.sub(" ", tidy).split()).strip("-/,:") if directions else tidy
    if len(name) > 30 or not any(c.isalnum() for c in name):
        raise Refused("Give the train's number or name, such as 12723 or BOXN/KZJ.")
    if len(directions) > 1:
        raise Refused("That has both Up and Down in it. Give one direction, or none.")
    return " ".join((name.strip(), *directions))


def train_and_direction(tidied: str) -> tuple[str, str]:
    name, _, direction = tidied.rpartition(" ")
    return (name, direction.lower()) if direction in ("Up", "Down") else (tidied, "")


def private_number(typed: str) -> str:
    return _figures(
        typed, 6, "A Private Number is figures only, as printed on the sheet.", _PRIVATE
    )


def reading(typed: str) -> str:
    return _figures(typed, 9, "A reading is figures only, as the counter shows them.")


def serial(typed: str) -> int:
    mend = "Give a serial in figures, such as 1003, or with its form, such as T/509=12."
    return int(_figures(typed or "none", 6, mend))


def _figures(typed: str, most: int, mend: str, title: str = "") -> str:
    """They may follow their `title`, or `No.`."""
    lead = f"(?:(?=[a-z]){title}{_NUMBER})?"
    found = re.fullmatch(f"{lead}([0-9]{{1,{most}}})", _latin_digits(text(typed)).casefold())
    if not found:
        raise Refused(mend)
    return found[1]


def _latin_digits(typed: str) -> str:
    return "".join(str(unicodedata.decimal(c, c)) for c in typed)


def in_words(name: str) -> str:
    """Figure by figure, which cannot be misheard: `47` is FOUR SEVEN, `Road 1A` ROAD ONE A."""
    spelt = re.sub("[0-9]", lambda figure: f" {_DIGIT_WORDS[int(figure[0])]} ", name)
    return " ".join(spelt.replace("-", " ").split()).upper()


def bare_name(name: str) -> str:
    """What `S-1`, `s 1` and `S.1` share. A mark between figures stays: `1-2` is not `12`."""
    tidy = re.sub(r"[\s._\-–—]+", " ", _latin_digits(name).casefold())
    return re.sub(r"(?<!\d) | (?!\d)", "", tidy)


def meant(typed: str, names: Collection[str]) -> str:
    """The one name that differs from it only in case, spaces and marks. Empty if there is none."""
    bare = bare_name(typed)
    alike = [name for name in names if bare and bare_name(name) == bare]
    return alike[0] if len(alike) == 1 else ""


def day(typed: str) -> str:
    """`21-12-2026`, `21.12.26`, `21 Dec 2026` or `2026-12-21`, as an ISO date."""
    tidy = _latin_digits(text(typed))
    for form in _DATES:
        if found := re.fullmatch(form, tidy.casefold()):
            with suppress(ValueError):
                year = 2000 + int(found["year"][-2:])
                return date(year, _month(found["month"]), int(found["day"])).isoformat()
    raise Refused(f"{tidy} is not a date. Give day, month and year, such as 21-12-2026.")


def day_among(words: list[str]) -> tuple[str, list[str]]:
    """The date that some of the words spell, if any do, and the other words."""
    for start, length in product(range(len(words)), (1, 3)):
        spelt = " ".join(words[start : start + length])
        if not spelt.replace(" ", "").isdecimal():  # Bare numbers are points or lines.
            with suppress(Refused):
                return day(spelt), words[:start] + words[start + length :]
    return "", words


def _month(typed: str) -> int:
    return next((n for n, name in enumerate(_MONTHS, 1) if name.startswith(typed)), 0) or int(typed)


def past_time(typed: str, now: str) -> str:
    """`910`, `14.10` or `2:10 pm`, with a date if need be. Alone, it is the latest such time."""
    on_day, clock = _day_and_clock(_latin_digits(text(typed)))
    present = datetime.fromisoformat(now)
    if on_day:
        stated = datetime.combine(date.fromisoformat(on_day), clock, present.tzinfo)
        if stated > present:
            raise Refused("That time has not come yet. Check the date: it is day first.")
        return stated.isoformat()
    stated = datetime.combine(present, clock, present.tzinfo)
    stated -= _DAY * (stated > present)
    if stated + _DAY - present <= _JUST_AHEAD:
        raise Refused(
            f"{clock:%H:%M} has not come yet: it is {present:%H:%M} by this computer. If you mean "
            f"a day ago, give the date too: {stated:%d-%m-%Y %H:%M}."
        )
    return stated.isoformat()


def _day_and_clock(typed: str) -> tuple[str, time]:
    """The date may come before the time or after it."""
    if clock := _clock(typed):
        return "", clock
    refusal = Refused("Give the time by the 24-hour clock, such as 1410 or 21-12-2026 14:10.")
    gaps = list(re.finditer(r"(?i),? (?:at |on )?", typed))
    parts = [(typed[: gap.start()], typed[gap.end() :]) for gap in gaps]
    for for_day, for_clock in (*parts, *(part[::-1] for part in parts)):
        if clock := _clock(for_clock):
            with suppress(Refused):
                return day(for_day), clock
            refusal = Refused(
                f"{typed} is not a date and a time. Give day, month, year and then the time, such "
                "as 21-12-2026 14:10."
            )
    raise refusal


def _clock(typed: str) -> time | None:
    found = re.fullmatch(_CLOCK, typed.casefold())
    if not found or not (found["minute"] or found["half"]):
        return None
    hour, minute = int(found["hour"]), int(found["minute"] or 0)
    if found["half"] and 1 <= hour <= 12:
        hour = hour % 12 + 12 * (found["half"] == "p")
    is_in_its_half = found["half"] in (None, "p" if hour >= 12 else "a")
    return time(hour, minute) if hour < 24 and is_in_its_half else None
