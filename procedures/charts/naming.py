"""Settles a row's signal and route, where the chart leaves them to be understood."""

import re
from dataclasses import replace

from procedures.charts.cells import Texts
from procedures.charts.chart import Row
from procedures.charts.notation import names, points
from procedures.charts.notation.controls import is_gear_title
from procedures.reader.problems import quote


def named(row: Row, above: Row | None, texts: Texts) -> Row:
    """`above` is the row whose signal this one may share."""
    has_signal, has_route = (bool(texts.row.written(part)) for part in ("signal", "route"))
    if above and above.slot and not has_signal and not names.subsidiary_signal(row.route):
        return replace(row, signal=above.signal, slot=True)
    name = row.signal or row.route
    if names.is_slot(name) or (_is_of_other_gear(row) and not texts.text("line")):
        return replace(row, slot=True)
    if not texts.row.headings.has("line"):
        _doubt_signal(row, texts)
    shares_signal = not has_signal or (above and above.signal == row.signal)
    if texts.row.headings.has("route") and not has_route and shares_signal:
        return _another_overlap(row, above, texts)
    row = replace(row, signal=_signal(row, None if has_signal else above, texts))
    if row.signal and not row.route:
        row = replace(row, route=f"{row.signal} to {row.to}" if row.to else row.signal)
        texts.tell_harmless("notes", "route", "a route with no name is named after its signal")
    by_signal = names.is_calling_on_signal(row.signal)
    by_route = names.is_calling_on_route(row.route, row.signal) and not row.overlap
    if by_route and not by_signal:
        texts.tell("notes", "route", "by its name, this is the route of a calling-on signal")
    return replace(row, calling_on=by_signal or by_route)


def _is_of_other_gear(row: Row) -> bool:
    name = row.signal or row.route
    if names.is_control(name) or is_gear_title(name):
        return True
    return not names.is_lettered_signal(row.signal) and is_gear_title(row.route)


def _doubt_signal(row: Row, texts: Texts) -> None:
    """Any cell may say that the row is some other gear's. A signal's row may name gear too."""
    cells = [row.route]
    if not names.is_lettered_signal(row.signal):
        cells += [cell.text for cell in texts.row.cells.values()]
    for text in filter(is_gear_title, cells):
        if re.findall(r"\d+", text) in ([], [names.number_in(row.signal)]):
            cause = f"{quote(row.signal)} is read as a signal, but its row says {quote(text)}"
            texts.tell("to_confirm", "", cause, "If it is not a signal, take the row out")
            return


def _signal(row: Row, above: Row | None, texts: Texts) -> str:
    own = names.subsidiary_signal(row.route)
    is_route_name = names.name_key(row.signal) == names.name_key(row.route)
    on_its_post = own.startswith("SH") and row.signal == f"S{names.number_in(own)}"
    if own and own != row.signal and (not row.signal or is_route_name or on_its_post):
        texts.tell("notes", "signal", f"by the route's name, the signal is {own}")
        return own
    if row.signal:
        return row.signal
    if not above or not row.route:
        texts.tell("faults", "signal", "the cell is empty", "Fill it in")
    elif not _could_share_signal(row.route, above):
        cause = f"the cell is empty, and {quote(row.route)} is not named like the route above"
        texts.tell("faults", "signal", cause, "Fill it in")
    else:
        texts.tell_harmless("notes", "signal", "the blank is read as the signal above")
        return above.signal
    return ""


def _could_share_signal(route: str, above: Row) -> bool:
    """`1B` may follow `1A` of S1, but `2A` may not, nor may `1B` follow `C1A`."""
    if names.subsidiary_signal(above.route) and re.match(r"\d", route):
        return False
    number = names.number_in(above.route)
    return number != names.number_in(above.signal) or names.number_in(route) in ("", number)


def _another_overlap(row: Row, above: Row | None, texts: Texts) -> Row:
    """A row with no route is another overlap only if it cannot be more of the same one."""
    adjoins = above and (above.sheet, above.row) == (row.sheet, row.row - 1)
    if not (above and adjoins and points.opposed(row.overlap, above.overlap)):
        mend = "Fill it in. If the row above has run over into this one, join the two"
        texts.tell("faults", "route", "the cell is empty", mend)
        return row
    cause = f"it is read as another overlap of {quote(above.route)}, with its blanks as above"
    texts.tell("to_confirm", "", cause)
    fits = not points.opposed(above.isolation, row.overlap)
    return replace(
        row,
        signal=above.signal,
        route=above.route,
        calling_on=above.calling_on,
        line=row.line or above.line,
        to=row.to or above.to,
        section=row.section or above.section,
        points=row.points or above.points,
        isolation=row.isolation or (above.isolation if fits else {}),
        gates=row.gates or above.gates,
        crank_handles=row.crank_handles or above.crank_handles,
        controls=row.controls or above.controls,
        signalled=row.signalled and above.signalled,
    )
