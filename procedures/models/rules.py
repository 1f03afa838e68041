"""Rule sets, which settle where the sources differ, and the notes behind each citation."""

import re

from pydantic import PositiveInt, field_validator

from procedures.models import spellings
from procedures.models.base import Model, Values
from procedures.models.station import SignalKind

LOCAL = "SWR"
"""A station's own procedure may cite its working rules, of which we hold no notes."""


class RuleSet(Model):
    """Each list names the kinds of signal that it applies to. Empty is the stricter reading."""

    title: str
    panel_proof_for: tuple[SignalKind, ...] = ()
    """The panel's whole proof may stand in for clamps."""
    calling_on_unclamped_for: tuple[SignalKind, ...] = ()
    hand_signal_at_points_for: tuple[SignalKind, ...] = ()
    """Proceed is shown at the points, as well as at the foot of the signal."""
    clamps_for_any_train: bool = False
    """What a defective signal detects is non-interlocked even for a train on a sound signal."""
    observation_minutes: PositiveInt = 30
    """How long what the SM saw or was told holds good. The figure is ours, and no rule's."""
    line_minutes: PositiveInt = 10
    """The same, for what an ordinary train can change."""

    _minutes = field_validator("observation_minutes", "line_minutes", mode="before")(
        spellings.minutes
    )


class RuleNote(Model):
    rule: str
    title: str
    note: str
    words: Values = ()

    def covers(self, citation: str) -> bool:
        return _within(citation, self.rule)


class RuleNotes(Model):
    notes: tuple[RuleNote, ...]

    def behind(self, citation: str) -> RuleNote | None:
        """The note on the cited paragraph, or else on the nearest rule that contains it."""
        covering = [note for note in self.notes if note.covers(citation)]
        return max(covering, key=lambda note: len(note.rule), default=None)

    def find(self, query: str) -> list[RuleNote]:
        """By number, however it is spaced (`sr3.38.7.3`, `3.40`), or else by words."""
        numbered = re.fullmatch(r"([a-z]*)(\d[\d.]*(?:\(\w+\))*)", _compact(query))
        if not numbered:
            words = [
                re.sub(r"(?<=\w{4})(ing|ed|s)$", "", word) for word in query.casefold().split()
            ]
            return [note for note in self.notes if words and _mentions(note, words)]
        book, number = numbered[1], numbered[2].rstrip(".")
        in_book = [
            (note, note.rule.rpartition(" ")[2])
            for note in self.notes
            if _compact(note.rule).startswith(book)
        ]
        if under := [note for note, own in in_book if _within(own, number)]:
            return under
        over = [(note, own) for note, own in in_book if _within(number, own)]
        longest = max((len(own) for _, own in over), default=0)
        return [note for note, own in over if len(own) == longest]


def _compact(citation: str) -> str:
    return re.sub(r"\s|(?<=[a-z])\.", "", citation.casefold())


def _within(inner: str, outer: str) -> bool:
    return inner.startswith(outer) and not inner[len(outer) : len(outer) + 1].isalnum()


def _mentions(note: RuleNote, words: list[str]) -> bool:
    text = " ".join((note.rule, note.title, note.note, *note.words)).casefold()
    return all(word in text for word in words)
