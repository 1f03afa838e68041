"""A stretch of the record, in order: when, who, and what."""

from collections.abc import Iterator, Sequence

from assistant.engine import times
from assistant.engine.timeline import Moment, Timeline
from assistant.tui import colours
from assistant.tui.keys import Command
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.widgets.rows import Row

_STYLES = {
    "run": colours.STRONG,
    "correction": colours.CAUTION,
    "lapse": colours.CAUTION,
    "not-done": colours.CAUTION,
    "paper": colours.GOOD,
}


def timeline_screen(title: str, timeline: Timeline, extra: Sequence[Command] = ()) -> ReaderScreen:
    rows = [Row(timeline.title, style=colours.STRONG), *_told(timeline.moments)]
    return ReaderScreen(title, lambda _: rows, extra)


def _told(moments: list[Moment]) -> Iterator[Row]:
    heading = ""
    for moment in moments:
        if heading != (heading := f"{times.shown(moment.at[:10])}, {moment.by}"):
            yield from (Row(), Row(heading, style=colours.KEY))
        style = colours.QUIET if moment.struck else _STYLES.get(moment.sort, colours.PLAIN)
        yield Row(str(moment), f"  {moment.at[11:16]}  ", style)
