"""Writes the two pages that are made from the program itself. A test keeps them current."""

import re
from collections.abc import Iterable
from pathlib import Path

from assistant.engine.checklist.citations import citations
from assistant.engine.checklist.context import BEARING
from assistant.engine.checklist.evidence import EVIDENCE, FAULTS
from assistant.engine.checklist.facts import FACTS
from assistant.engine.checklist.lists import LISTS
from assistant.engine.items import WORDING
from assistant.engine.railway.observations import Check, Is
from assistant.engine.railway.restrictions import Duty
from assistant.engine.railway.verdict import Act
from procedures.reader.library import Library

MADE = "Made by `docs/make_tables.py`."


def table(headings: tuple[str, ...], rows: list[tuple[str, ...]]) -> str:
    lines = [headings, tuple("---" for _ in headings), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def rules_page() -> str:
    library = Library.shipped()
    applied: dict[str, set[str]] = {note.rule: set() for note in library.notes.notes}
    for citation, procedures in citations(library).items():
        if note := library.notes.behind(citation):
            applied[note.rule].update(procedures)
    rows = [
        (note.rule, note.title, code(sorted(applied[note.rule])) or "A note only")
        for note in library.notes.notes
    ]
    return (
        f"# Rules\n\nEach rule paragraph, with the procedures whose steps cite it. {MADE}\n"
        "`sm-assistant rule NUMBER` shows its note, and [Sources](sources.md) the readings taken."
        f"\n\n{table(('Rule', 'About', 'Applied in'), rows)}\n"
    )


def facts_page() -> str:
    facts = [
        (f"`{name}`", fact.meaning)
        for name, fact in sorted(FACTS.items())
        if not name.startswith("needs.")
    ]
    lists = [
        (f"`{name}`", each.meaning, f"`{each.gives}`")
        for name, each in LISTS.items()
        if not name.startswith("open.")
    ]
    items = [(f"`{kind}`", re.sub(r"\{(\w+)\}", r"*\1*", text)) for kind, text in WORDING.items()]
    checks = [
        (f"`{check}`", check.about.name.lower(), "yes" * (Is.FLEETING in check.nature))
        for check in Check
    ]
    return f"""# Facts and lists

What [a procedure](procedures.md) can test, quote, choose among or repeat over. {MADE}

## Facts

A fact is about the gear named before its dot, which the run has asked for or is repeating over. The
signal and the line follow from the route, the section from the signal, the point from the end, and
the handle from the point.

{table(("Fact", "Tells, or holds if"), facts)}

## Lists

{table(("List", "Each member is a", "Held in"), lists)}

## Open items

`open.KIND` lists those of a kind. `KIND.DETAIL` reads a detail of the one chosen, and `KIND.text`
its sentence. A failure also needs a `fault`: {code(FAULTS)}.

{table(("Kind", "Its sentence, with the details that it needs"), items)}

## Read by the judge

An answer with one of these `asks` is an [observation](judge.md#observations).

{table(("`asks`", "About", "Goes stale fastest"), checks)}

`needs.NAME` holds while the judge still needs one of those, a duty ({code(Duty)}), or one of
{code(Act)}. `needs.more` holds while it needs anything.

Choosing which are needed: {code(sorted(BEARING))}.

Needed to open or close an item: {code(sorted(EVIDENCE))}.
"""


PAGES = {"rules.md": rules_page, "facts.md": facts_page}

if __name__ == "__main__":
    for file, page in PAGES.items():
        Path(__file__).with_name(file).write_text(page(), "utf-8")
