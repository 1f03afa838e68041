"""Builds the text of the facts that take more than a line of code."""

from assistant.engine import inputs
from assistant.engine.checklist import members
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts import cautions
from assistant.engine.items import Kind
from assistant.engine.railway import clamping, conflicts, positions, serving, signals, things
from assistant.engine.railway.layout import beside, line_title
from assistant.engine.railway.restrictions import Fault

REFUGES = {
    "stabled": "a stabled load stands there",
    "goods": "a goods train stands there",
    "engine-facing": "it is a loop, and the engine there faces the incoming train",
    "coach-facing": "it is a loop, so the incoming train will be slower",
}
"""With every line blocked, what to set the points towards, best first (SR 3.38.6)."""


def settings(context: StepContext) -> str:
    path = context.layout
    wanted = path.route.positions
    return ", ".join(f"{p.name} {positions.in_words(p, wanted[p.name])}" for p in path.points)


def role_of_end(context: StepContext) -> str:
    route, point = context.layout.route, context.point.name
    if point in route.points:
        return "facing" if context.end in context.layout.facing else "trailing"
    return "overlap" if point in route.overlap else "isolation"


def extent(context: StepContext) -> str:
    layout, line = context.layout, line_title(context.layout.line.name)
    if layout.reception:
        return f"the way into {line}, up to {layout.clear_up_to(context.station)}"
    if context.name("passed_at_on"):
        return "the way ahead of the train"
    way = f"the whole of route {layout.name}"
    if layout.last_stop and layout.last_stop is not layout.signal:
        way = f"the way from {line} up to signal {layout.last_stop.name}"
    standing = context.railway.on(things.line(layout.line.name), Fault.OCCUPIED)
    others = [context.state.items[r.entry]["what"] for r in standing if r.train != context.train]
    if others and layout.departure:
        way += f", and {line} ahead of the train: the record has {' and '.join(others)} on it"
    return way


def waiting_place(context: StepContext) -> str:
    layout = context.layout
    if context.name("passed_at_on") or (layout.departure and not layout.route.signalled):
        return "the place where it stands"
    return f"signal {layout.signals[0].name}"


def outer_extent(context: StepContext) -> str:
    if context.section.track == "double":
        return "up to the Starter"
    return "for the adequate distance beyond the first facing points"


def approach(context: StepContext) -> str:
    """How far the line must be clear before Line Clear is given (GR 8.03)."""
    if context.section.track == "single":
        return "the Advanced Starter or Shunting Limit Board at that end, or as GR 8.03(2) says"
    if context.station.signalling == "two-aspect":
        return "the Home signal"
    return "the outermost facing points, or the Block Section Limit Board"


def protected_from(context: StepContext) -> str:
    """Which points go against a blocked line (GR 3.38(2))."""
    return "at both ends" if members.entered_from_both_ends(context) else "in rear"


def clamped_towards_line(context: StepContext) -> str:
    layouts = context.edition.yard.on_line[context.line.name]
    points = (point for layout in layouts for point in layout.points)
    return ", ".join({p.name: p for p in points if context.railway.clamps_on(p)})


def outward(context: StepContext) -> str:
    return context.station.outward(context.section.neighbour)


def opposite(direction: str) -> str:
    return "down" if direction == "up" else "up"


def ticket_reason(context: StepContext) -> str:
    last_stop = context.layout.last_stop
    if last_stop is None:
        return ""
    if context.name("passed_at_on") == last_stop.name:
        return f"{last_stop.name} was passed at ON"
    if signals.fault_of(context.railway, last_stop):
        return f"{last_stop.name} is defective"
    if context.railway.on(things.section(last_stop.section), Fault.ADVISED_STUCK):
        return f"A signal at {last_stop.section} is stuck at OFF"
    return f"{last_stop.name} cannot be taken OFF"


def clamped_on_form(context: StepContext) -> str:
    if context.signal is not context.layout.signal:
        return "-"
    wanted, station = context.layout.route.positions, context.station
    clamped = [
        f"{end}\u00a0{wanted[station.point_of_end[end].name]}"
        for end in clamping.ends_clamped(context.movement)
    ]
    if not clamping.panel_proved(context.railway, context.movement):
        return ", ".join(clamped) or "Nil"
    if clamped:
        return f"{', '.join(clamped)}. The panel proved the other points."
    return "Nil. The panel proved the points."


def gates_on_form(context: StepContext) -> str:
    protected = (
        context.layout.gates if context.signal is context.layout.signal else context.signal.gates
    )
    return ", ".join(gate for gate in protected if context.station.gate[gate].interlocked) or "Nil"


def persons_posted(context: StepContext) -> str:
    at_on = signals.hand_signalled(context.railway, context.movement)
    posts = (context.state.item(Kind.POSTED, each.name) for each in at_on)
    return ", ".join(f"{post['person']} at {post['place']}" for post in posts if post)


def person_at_points(context: StepContext) -> str:
    post = context.state.item(Kind.POSTED, f"points of {context.layout.signal.name}")
    return post["person"] if post else ""


def stations_in_rear(context: StepContext) -> str:
    return " and ".join(
        filter(None, (context.section.neighbour, context.section.nominated_station))
    )


def last_line(context: StepContext) -> str:
    """Where the last train past this signal at ON went, if this one goes elsewhere."""
    layout = context.layout
    last = context.edition.yard.layouts.get(context.state.last_routes.get(layout.signal.name, ""))
    differs = last and last.has_line and layout.has_line and last.line is not layout.line
    return line_title(last.line.name) if last and differs else ""


def precautions(context: StepContext) -> str:
    """For this reception together with the one that the SM named, or one that is remembered."""
    return " ".join(
        f"With routes {' and '.join(pair.routes)}"
        f"{f' ({pair.sanction})' if pair.sanction else ''}: "
        f"{pair.precautions or 'the lines are not isolated.'}"
        for pair in conflicts.alongside(context.railway, context.movement)
        if pair.precautions or not pair.isolated
    )


def other_receptions(context: StepContext) -> str:
    others = conflicts.other_receptions(context.railway, context.movement)
    return " ".join(f"{context.state.items[other.entry].sentence}." for other in others)


def refuge(context: StepContext) -> str:
    lines = {
        line.name: line for line in context.station.lines if context.answered("occupant", line.name)
    }
    for occupant, why in REFUGES.items():
        for name, line in lines.items():
            passengers = occupant not in ("stabled", "goods")
            if context.answered("occupant", name) == occupant and not (
                passengers and line.kind == "main"
            ):
                wait = cautions.of_signal(context)
                verb = f"{wait} As soon as that allows, set" if wait else "Set"
                return f"{verb} the points for {line_title(name)}: {why}."
    return "Each line is closed, or a main line with a passenger train. The rule names none."


def routes_affected(context: StepContext, gear: str) -> str:
    reached = serving.reach(context.edition.yard, things.named(gear))
    return ", ".join(dict.fromkeys(layout.chart_name for layout in reached)) or "none"


def reminders(context: StepContext) -> str:
    kinds = {"lever-frame": "Lever collars", "panel": "Line Blocked caps", "vdu": "VDU block"}
    return kinds[context.station.operation]


def counter(context: StepContext) -> str:
    """The name of the counter for whatever the part was told that it `counts`."""
    counters = context.station.counters
    return next((each.name for each in counters if each.counts == context.name("counts")), "")


def warners(context: StepContext) -> str:
    """Those that a failure of this Stop signal keeps at ON (GR 3.72)."""
    signal = context.signal
    if signal.kind in ("warner", "distant", "shunt", "gate"):
        return ""
    same_way = (each for each in context.station.signals if each.direction == signal.direction)
    return ", ".join(
        each.name for each in same_way if each.kind == "warner" and not each.out_of_use
    )


def outers(context: StepContext) -> str:
    found = (
        beside(context.station, context.signal, "outer") if context.signal.kind == "home" else ()
    )
    return ", ".join(outer.name for outer in found)


def line_clear_number(context: StepContext) -> str:
    number = context.answered("pn_received", "Line Clear")
    return f"{number} ({inputs.in_words(number)})"
