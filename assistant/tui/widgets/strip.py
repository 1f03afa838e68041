"""The route strip: all that the train meets, each with its recorded state in words."""

from collections.abc import Iterator

from textual.content import Content

from assistant.engine.checklist.prompts import Prompt
from assistant.engine.items import Kind
from assistant.engine.railway import things
from assistant.engine.railway.layout import RouteLayout, line_title
from assistant.engine.state import Run, State
from assistant.tui import colours
from assistant.tui.widgets.ends import ahead_of, ends_of
from assistant.tui.widgets.rows import Line, Row, Rows
from procedures.models.station import Station


class Strip(Rows):
    """Each row is one piece of gear: its name as the lead, and its state as the text."""

    def lay_out(self, width: int) -> Iterator[Line]:
        bands: list[list[tuple[Row, int]]] = [[]]
        for row in self.rows:
            needs = max(len(row.lead) + 4, len(str(row.text)) + 2)
            if bands[-1] and sum(each for _, each in bands[-1]) + needs - 2 > width:
                bands.append([])
            bands[-1].append((row, needs))
        for band in filter(None, bands):
            spare = min(max(width - sum(needs for _, needs in band), 0) // len(band), 6)
            names, states = Content(), Content()
            for row, needs in band:
                track = "" if row is self.rows[-1] else "-" * (needs + spare - len(row.lead) - 2)
                names += Content.assemble((row.lead, colours.STRONG), (f" {track} ", colours.QUIET))
                states += Content.assemble((str(row.text), row.style)).truncate(
                    needs + spare, pad=True
                )
            yield names.rstrip(), None
            yield states.rstrip(), None


def gear_on(
    station: Station, layout: RouteLayout, state: State, run: Run, step: Prompt
) -> list[Row]:
    route, ends = layout.route, ends_of(station)
    failed = state.has_failed(f"signal {layout.signal.name}")
    signal = _cell(layout.signal.name, "FAILED" if failed else "signal")
    controls = {("control", n): _cell(n, _control(n, run, step)) for n in layout.controls}
    gates = {("gate", name): _cell(name, _gate(name, state, run, step)) for name in layout.gates}
    blocked = any(item["line"] == route.line for item in state.all(Kind.BLOCKED))
    line = [_cell(f"[{line_title(route.line)}]", "BLOCKED" * blocked)] if route.line else []

    def points(names: list[str], otherwise: str) -> list[Row]:
        return [
            _cell(f"{name} {route.positions[name]}", _point(layout, name, state, step) or otherwise)
            for name in names
        ]

    ahead = points(list(route.points), "not clamped")
    overlap = points(list(route.overlap), "overlap")
    isolation = points(list(route.isolation), "isolation")
    if layout.departure or ends.of(("signal", route.signal), route.line) == ahead_of(layout.signal):
        return [*line, signal, *controls.values(), *ahead, *overlap, *isolation, *gates.values()]
    needs = controls | gates
    beyond = [needs.pop(gear) for gear in list(needs) if line and ends.is_beyond(gear, route)]
    return [signal, *needs.values(), *ahead, *line, *overlap, *beyond, *isolation]


def _point(layout: RouteLayout, name: str, state: State, step: Prompt) -> str:
    if step.point == name:
        return f"< {step.end} now >" if step.end else "< now >"
    ends = next(point.ends for point in layout.points if point.name == name)
    clamps = [clamp for end in ends if (clamp := state.item(Kind.CLAMP, end))]
    words = ["FAILED"] if state.has_failed(f"point {name}") else []
    if clamps:
        which = "" if len(clamps) == len(ends) else f"{','.join(c.subject for c in clamps)} "
        words.append(f"{which}clamped {'/'.join(dict.fromkeys(c['lies'][:1] for c in clamps))}")
    elif state.item(Kind.CRANKED, name):
        words.append("cranked")
    return ", ".join(words)


def _gate(gate: str, state: State, run: Run, step: Prompt) -> str:
    if step.subject in (gate, f"gate {gate}"):
        return "< now >"
    if state.has_failed(f"gate {gate}"):
        return "FAILED"
    facts = run.facts
    by_word = "yes" in (facts.get(f"gate_closed/{gate}"), facts.get(f"gate_advised/{gate}"))
    return "closed" if by_word or f"pn_received/gate {gate}" in facts else "unconfirmed"


def _control(name: str, run: Run, step: Prompt) -> str:
    if step.subject in (name, str(things.control(name))):
        return "< now >"
    return "ready" if run.facts.get(f"control_ready/{name}") == "yes" else "unconfirmed"


def _cell(name: str, words: str) -> Row:
    if words.startswith("<"):
        return Row(words, name, colours.CHOSEN)
    if words.startswith(("FAILED", "BLOCKED")):
        return Row(words, name, colours.DANGER)
    is_secured = words in ("closed", "ready") or "clamped " in words
    return Row(words, name, colours.GOOD if is_secured else colours.QUIET)
