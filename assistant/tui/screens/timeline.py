"""A stretch of the record, in order: when, who, and what."""

from collections.abc import Iterator, Sequence

from assistant.engine import typed
from assistant.engine.review import Moment, Timeline
from assistant.tui import look
from assistant.tui.keys import Command
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.widgets.rows import Row

_STYLES = {
    "run": look.STRONG,
    "correction": look.CAUTION,
    "lapse": look.CAUTION,
    "not-done": look.CAUTION,
    "paper": look.GOOD,
}


def timeline_screen(title: str, timeline: Timeline, extra: Sequence[Command] = ()) -> ReaderScreen:
    rows = [Row(timeline.title, style=look.STRONG), *_told(timeline.moments)]
    return ReaderScreen(title, lambda _: rows, extra)


def _told(moments: list[Moment]) -> Iterator[Row]:
    heading = ""
    for moment in moments:
        if heading != (heading := f"{typed.shown(moment.at[:10])}, {moment.by}"):
            yield from (Row(), Row(heading, style=look.KEY))
        style = look.QUIET if moment.struck else _STYLES.get(moment.sort, look.PLAIN)
        yield Row(str(moment), f"  {moment.at[11:16]}  ", style)
