"""A topic as lines of text, the same for the app and for a plain terminal."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.papers.review.topic import Change, Fact, Topic, Weight, as_shown
from assistant.papers.text_table import table_lines
from assistant.papers.wrapping import columns, pad, printable, wrap
from procedures.models.sheet import Table

_WIDEST_LABEL = 17
_SIGNS = {Weight.SANCTION: ">>", Weight.CAUTION: "!"}
"""These stand out on a screen with no colour."""


class Line(NamedTuple):
    lead: str
    text: str
    weight: Weight = Weight.PLAIN
    must_be_read: bool = True


def topic_lines(topic: Topic, width: int) -> Iterator[Line]:
    if topic.status == "REMOVED":
        yield Line("", "This route is taken out. It was:", Weight.CAUTION)
    if topic.changes:
        rows = tuple((each.label, each.before, _now(each)) for each in topic.changes)
        for text in table_lines(Table(headings=("Changed", "Before", "Now"), rows=rows), width):
            is_sanction = text.startswith("SANCTION")
            yield Line("", text.rstrip(), Weight.SANCTION if is_sanction else Weight.PLAIN)
    yield from _fact_lines(topic.facts, width)
    if topic.unchanged:
        rest = (Line("", "The rest is as it was:"), *_fact_lines(topic.unchanged, width))
        yield from (line._replace(must_be_read=False) for line in rest)


def _now(change: Change) -> str:
    if not change.routes:
        return change.now
    return f"{change.now}\nOn route{'s' * (len(change.routes) > 1)} {', '.join(change.routes)}."


def _fact_lines(facts: Sequence[Fact], width: int) -> Iterator[Line]:
    labels = (columns(fact.label) for fact in facts)
    indent = max((each for each in labels if each <= _WIDEST_LABEL), default=0) + 1
    last = ""
    for fact in as_shown(facts):
        label = printable(fact.label) if fact.label != last or fact.label == "SANCTION" else ""
        last, sign = fact.label, _SIGNS.get(fact.weight, "")
        if columns(label) >= indent:
            yield from (Line(text, "") for text in wrap(label, width))
            label = ""
        for text in wrap(printable(fact.text), max(width - indent - 3, 8)):
            yield Line(f"{pad(label, indent)}{sign:>2} ", text, fact.weight)
            label = ""
