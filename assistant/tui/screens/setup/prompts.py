"""What the box under a table says."""

from collections.abc import Iterator

from assistant.tui import colours
from assistant.tui.screens.setup.work import Work
from assistant.tui.widgets.rows import Row
from procedures.drafts.draft import Place
from procedures.drafts.editing import title_of
from procedures.drafts.tables import TABLES
from procedures.drafts.values import shown

_FIRST_ROW = {
    "sections": "Which are the neighbouring block stations? Give one at a time.",
    "lines": "Which lines has the station? Give one at a time, by its number in the working rules.",
    "signals": "Which signals has the station? Give one at a time, as S1.",
    "routes": "Which routes has the station? Give one at a time, as 1A.",
    "simultaneous": "Do the working rules allow two routes together (GR 3.47)? Give the first.",
    "overlaps": "Has a route several overlaps to choose from? Give that route, once for each.",
}
FROM_POINTS = {
    "points": "the names of those that it meets, in order (any others become isolation)",
    "overlap": "their names, to move them here from Points",
}


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'s' * (count != 1)}"


def at_a_cell(work: Work, at: Place) -> Iterator[Row]:
    table, row, cell = TABLES[at.table], work.draft.rows(at.table)[at.row], work.cells[at]
    column = table.column[at.key]
    for fault in work.faults_in(at.table):
        if fault.place == at:
            yield Row(fault.text, "! ", colours.DANGER, colours.DANGER)
    yield Row(column.question.format(title_of(at.table, row)), style=colours.STRONG)
    if cell.state == "proposed":
        proposed = work.cells.proposed_in(at.table, at.row).items()
        told = (
            f"{table.column[place.key].heading} {shown(table.column[place.key], each.value)}"
            f" ({each.why})"
            for place, each in proposed
        )
        yield Row("; ".join(told), "Proposed: ", colours.CAUTION, colours.CAUTION)
    elif cell.state != "blank":
        value = work.rule_sets.get(cell.value) if at.key == "rule_set" else None
        why = f", since {cell.why}" if cell.why else ""
        yield Row(f"{value or shown(column, cell.value)}{why}", "It is: ")
    elif at.table == "controls" and row.remarks:
        yield Row("; ".join(row.remarks), "The chart says: ")
    elif at.table == "routes":
        parts = (table.column[key] for key in ("signal", "to", "points", "overlap"))
        told = (f"{c.heading} {shown(c, row.get(c.key))}" for c in parts if row.get(c.key))
        yield Row("; ".join(told), style=colours.QUIET)


def to_remove_signal(work: Work, signal: str) -> str:
    """What else would change, as a question. It is empty if no route names the signal."""
    yard = work.cells.yard
    own, ending = (
        ", ".join(route.name for route in routes[signal])
        for routes in (yard.routes_from, yard.routes_to)
    )
    told = f" Its routes go with it, and any pairs that they are in: {own}." * bool(own)
    told += f" These routes stay, with no signal ahead: {ending}." * bool(ending)
    return told and f"Remove signal {signal}?{told}"


def at_the_end(work: Work, key: str) -> Iterator[Row]:
    table, rows = TABLES[key], work.draft.rows(key)
    if not rows:
        yield Row(_FIRST_ROW.get(key, "There is none yet."), "", colours.STRONG)
        return
    if key in ("sections", "lines"):
        yield Row(f"Is there another {table.thing}? If not, press Tab.", style=colours.STRONG)
    elif lacking := work.cells.lacking(key):
        yield Row(f"This table lacks {counted(len(lacking), 'answer')}.", style=colours.STRONG)
    elif faults := work.faults_in(key):
        yield Row(f"This table has {counted(len(faults), 'fault')}.", style=colours.DANGER)
    else:
        yield Row("This table lacks nothing. Check it, then press Tab.", style=colours.STRONG)
        if key == "signals":
            yield Row("A chart may leave out signals that have no route, such as a Distant.")
