"""The last number of each series that is on paper: as saved in the home, or as the SM gives it."""

import os
import re
from collections.abc import Iterable
from contextlib import suppress

from assistant.desk import editions
from assistant.desk.home import Home
from assistant.desk.paper_files import file_stem
from assistant.engine import inputs
from assistant.engine.checklist import job_card
from assistant.engine.refusal import Refused
from procedures.reader.problems import FileError, fold, one_of

FAILURE = "failure"
"""The series of the failure register. Every other series has its form's name."""
BLOCK = 500
QUESTION = (
    "Has this station issued papers from this program before, on any computer? Type the highest "
    "serial on any of them, or each form's own, as T/509=12, T/369(3b)=40. Type 0 if there is none."
)

Serials = dict[str, int]


def series(home: Home) -> list[str]:
    forms = editions.library_at(home.root).forms
    names = {FAILURE, job_card.FORM}
    for name in forms:
        with suppress(FileError):  # A form that cannot be read is not in force.
            names.add(forms[name].form)
    return sorted(names)


def highest(*each: Serials) -> Serials:
    names = sorted({name for serials in each for name in serials})
    return {name: max(serials.get(name, 0) for serials in each) for name in names}


def past_a_gap(last: int) -> int:
    """For when the true last is not known: a gap wider than any shift's papers."""
    return (last // BLOCK + 2) * BLOCK


def in_papers(home: Home, names: Iterable[str]) -> Serials:
    files = ""
    with suppress(OSError):  # Ten years of them are too many to make a `Path` of each.
        files = "\n" + "\n".join(entry.name for entry in os.scandir(home.papers))
    found = {}
    for name in names:
        stem = file_stem(name)
        lead = "(?:Report-of-)?" if name == FAILURE else ""
        found[name] = max(map(int, re.findall(rf"\n{lead}{stem}-(\d+)\b", files)), default=0)
    return {name: last for name, last in found.items() if last}


def given(home: Home, typed: str) -> Serials:
    """`1003` stands for every series, and `T/509=12` for one. Commas go between them."""
    if not typed.strip():
        return {}
    known = {fold(name): name for name in series(home)}
    parts = []
    for part in re.sub(r"(?<=\d),(?=\d{3}\b)", "", typed).split(","):
        form, _, number = part.rpartition("=")
        if form and fold(form.strip()) not in known:
            raise Refused(f"There is no form {form.strip()!r}. Name {one_of(known.values())}.")
        names = [known[fold(form.strip())]] if form else known.values()
        parts.append(dict.fromkeys(names, inputs.serial(number)))
    return {name: last for name, last in highest(*parts).items() if last}
