"""Finds the members of those lists that take more than a line."""

from collections.abc import Iterable

from assistant.engine import inputs, open_items
from assistant.engine.checklist.context import StepContext, identity_in
from assistant.engine.items import Item, Kind
from assistant.engine.railway import (
    clamping,
    conflicts,
    custody,
    duties,
    gates,
    judge,
    out_of_use,
    sections,
    signals,
    things,
)
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.movements import Way
from assistant.engine.railway.restrictions import Duty
from procedures.models.station import Gate, Signal

_OF_THE_LINE = ("line_clear", "line_seen_clear", "clear_beyond", "route_unused")
WHOLE_ROUTE = "whole_route_clamped"


def names(found: Iterable[Signal]) -> list[str]:
    return [signal.name for signal in found]


def namesakes(context: StepContext) -> dict[str, tuple[str, Item]]:
    """The identity of each other train on record under this one's name, with its latest item.

    The first is chosen by `yes`, and any other by its place.
    """
    label, direction = inputs.train_and_direction(context.facts.get("train", ""))
    found: dict[str, Item] = {}
    for train, item in open_items.trains_named(context.state, label):
        opposed = direction and item["direction"] not in ("", direction)
        if train != context.train and not opposed:
            found.setdefault(train.identity, item)
    names = ["yes", *(f"other-{place}" for place in range(2, len(found) + 1))]
    return dict(zip(names, found.items(), strict=False))


def train_meant(context: StepContext, answer: str) -> str:
    """The identity that an answer to `same_train` chooses. Empty for a new train."""
    return namesakes(context).get(answer, ("",))[0]


def misnumbered(context: StepContext) -> list[Item]:
    """What is on record under the run's number as it was before it was corrected.

    An authority or a warning is made out to that number, and so has to be given again.
    """
    run, struck = context.run, [each.answer for each in context.run.struck]
    typed = {inputs.train_and_direction(each.value)[0] for each in struck if each.asks == "train"}
    found = [
        (train.identity, item)
        for item in (context.state.items.values() if typed else ())
        if item.kind not in (Kind.MOVEMENT, Kind.NEIGHBOUR_DEFECT)
        if (train := open_items.train_of(item)) and train.label in typed - {context.name("train")}
    ]
    # Of several trains with that number, only the one that the run meant.
    meant = {*(identity_in(run, each) for each in typed), *(each.train for each in struck)}
    is_one_train = len(dict(found)) == 1
    return [item for identity, item in found if is_one_train or identity in meant]


def _as_charted(paths: Iterable[RouteLayout]) -> list[str]:
    """Each once, whatever its overlaps. Those that are out of use come last."""
    in_order = sorted(paths, key=lambda path: bool(out_of_use.reason(path)))
    return list(dict.fromkeys(path.chart_name for path in in_order))


def _past_signal(context: StepContext) -> list[RouteLayout]:
    return [context.edition.yard.layouts[name] for name in routes_of_signal(context)]


def all_routes(context: StepContext) -> list[str]:
    railway, paths = context.railway, list(context.edition.yard.layouts.values())
    if railway.restrictions or railway.handles_out:
        paths.sort(key=lambda path: not signals.is_affected(railway, path))
    return _as_charted(paths)


def routes_wanted(context: StepContext) -> list[str]:
    """Past the signal. Its calling-on routes are for calling on, or for when it has failed."""
    paths = _past_signal(context)
    called = [path for path in paths if path.route.calling_on and path.signal is context.signal]
    if called and context.name("purpose") == Way.CALLING_ON:
        return _as_charted(called)
    is_passing = signals.fault_of(context.railway, context.signal) and not context.name("purpose")
    if is_passing:
        return _as_charted(paths)
    # To try a Starter's route would say nothing of the Last Stop signal ahead.
    alone = [
        path
        for path in paths
        if path.signal is context.signal and path.departure and not path.has_line
    ]
    return _as_charted(alone or (path for path in paths if not path.route.calling_on))


def routes_of_signal(context: StepContext) -> list[str]:
    return context.edition.yard.routes_past.get(context.signal.name, [])


def other_routes(context: StepContext) -> list[str]:
    """Those from the same signal with no clamp, failure or train in the way."""
    railway, by_signal = context.railway, context.given(way=Way.SIGNAL)
    others = (by_signal.about("route", name).movement for name in routes_of_signal(context))
    return _as_charted(
        other.path
        for other in others
        if other.path.chart_name != context.layout.chart_name
        and other.path.is_for_its_signal
        and not (signals.is_affected(railway, other.path) or judge.in_the_way(railway, other))
        and not clamping.ends_to_clamp(railway, other)
        and not any(railway.clamps_on(point) for point in other.path.points)
    )


def ends_to_clamp(context: StepContext) -> list[str]:
    """The SM may choose to clamp more than the judge needs, to save a second walk."""
    answers, route = (*context.run.answers_in_stage, *context.run.kept), context.name("route")
    is_chosen = any((each.also, each.route) == (WHOLE_ROUTE, route) for each in answers)
    points = context.layout.points
    if is_chosen and any(clamping.is_always_clamped(context.railway, each) for each in points):
        return list(context.layout.ends)
    return clamping.ends_to_clamp(context.railway, context.movement)


def is_on_a_way_not_clear(context: StepContext, point: str) -> bool:
    """Whether an open run has found a route over the point not clear, and none since clear."""
    routes, runs = context.station.route, context.state.runs | {context.run.number: context.run}
    said = (
        answer
        for run in runs.values()
        for answer in (*run.answers, *run.kept, *(each.answer for each in run.struck))
        if answer.asks in _OF_THE_LINE or answer.subject == "track-clear"
    )
    latest = {a.route: a.value for a in sorted(said, key=lambda a: (a.stamp.at, a.number))}
    not_clear = (routes[name] for name in latest.keys() & routes.keys() if latest[name] != "yes")
    return any(point in route.points | route.overlap for route in not_clear)


def must_be_seen_clear(context: StepContext, point: str) -> bool:
    """Whether the record, or an open run, says that something may stand on the point."""
    return custody.may_be_occupied(context.railway, point) or is_on_a_way_not_clear(context, point)


def routes_over_point(context: StepContext) -> list[str]:
    paths = context.edition.yard.layouts.values()
    return _as_charted(path for path in paths if context.point.name in path.route.positions)


def routes_alongside(context: StepContext) -> list[str]:
    """If another reception is on record, it is that one."""
    if live := conflicts.other_receptions(context.railway, context.movement):
        return [other.path.name for other in live]
    own = context.layout.name
    pairs = [pair.routes for pair in context.station.simultaneous if own in pair.routes]
    return [route for pair in pairs for route in pair if route != own]


def lines_of_signal(context: StepContext) -> Iterable[str]:
    usable = (path for path in _past_signal(context) if not out_of_use.reason(path))
    return dict.fromkeys(p.line.name for p in usable if p.route.signalled and p.has_line)


def in_use(gear: Iterable[Signal | Gate]) -> list[str]:
    return [each.name for each in gear if not each.out_of_use]


def all_gear(context: StepContext) -> list[str]:
    station = context.station
    return [
        *(f"point {name}" for name in station.point),
        *(f"signal {name}" for name in in_use(station.signals)),
        *(f"gate {name}" for name in in_use(station.gates)),
        *all_tracks(context),
        *([str(things.PANEL)] if station.operation != "lever-frame" else []),
    ]


def all_tracks(context: StepContext) -> list[str]:
    station = context.station
    lines = [f"track of line {line.name}" for line in station.lines if line.track_circuited]
    return [*lines, *(f"track of point {name}" for name in station.point if lines)]


def routes_past(context: StepContext) -> list[str]:
    past = _past_signal(context.about("signal", context.name("passed_at_on")))
    main_route = context.edition.yard.main_route
    return _as_charted(path for path in past if path.route.signalled and not main_route(path))


def routes_to_section(context: StepContext) -> list[str]:
    station, layouts = context.station, context.edition.yard.layouts.values()
    neighbour = context.section.neighbour
    return _as_charted(
        r for r in layouts if r.departure and neighbour in station.sections_of(r.route)
    )


def onward(context: StepContext) -> list[str]:
    """None if a departure is on record for the train, since that will record where it went."""
    railway, station, path = context.railway, context.station, context.layout
    own = [each for each in railway.movements if each.train == context.train]
    if any(each.path.outbound and each.way is not Way.LINE_CLEAR for each in own):
        return []
    with_line_clear = [each.path.neighbour for each in own if each.path.outbound]
    return with_line_clear or [
        name for name in station.section if station.outward(name) == path.signal.direction
    ]


def trains_ahead(context: StepContext) -> list[str]:
    side = (context.name("onward"), context.layout.signal.direction)
    return [
        item.name
        for item in context.state.all(Kind.IN_SECTION)
        if (item["section"], item["direction"]) == side
        and not (item["line_clear"] or item["no_authority"])
        and open_items.train_of(item) != context.train
    ]


def gate_signals(context: StepContext) -> list[str]:
    return names(gates.signals_of(context.station, things.gate(context.gate.name)))


def gates_in_a_section(context: StepContext) -> Iterable[str]:
    thing = things.named(context.name("gear"))
    if not gates.sections_of(context.station, thing):
        return ()
    is_signal = thing.sort is things.Sort.SIGNAL
    return context.station.signal[thing.name].gates if is_signal else [thing.name]


def gatemen_to_tell(context: StepContext) -> list[str]:
    """Those of the sound interlocked gates in the section. The others give Private Numbers."""
    railway, neighbour = context.railway, context.name("section")
    unproved = gates.never_proved(context.station, neighbour)
    return [
        gate.name
        for gate in gates.listed_in_section(context.station, neighbour)
        if gate.name not in unproved and not railway.failed(things.at_gate(gate.name))
    ]


def unguarded(context: StepContext) -> Iterable[str]:
    owing = (each for each in context.railway.restrictions if Duty.SECTION_GUARDED in each.owed)
    return dict.fromkeys(str(each.thing) for each in owing)


def entered_from_both_ends(context: StepContext) -> bool:
    layouts = context.edition.yard.on_line[context.line.name]
    directions = {layout.signal.direction for layout in layouts if layout.reception}
    return len(directions) > 1 or any(each.single_line and each.reception for each in layouts)


def points_against(context: StepContext) -> Iterable[str]:
    route = context.layout.route
    points = route.points | route.overlap if entered_from_both_ends(context) else route.points
    return [name for name in points if not context.station.point[name].out_of_use]


def failed_gear(context: StepContext) -> list[str]:
    state = context.state
    failed = {item.subject for item in state.all(Kind.FAILURE)}
    return [
        item.name_as_failure if item.subject in failed else item.name
        for item in state.all(Kind.FAILURE, Kind.DISCONNECTION)
    ]


def _names_of(context: StepContext, entries: Iterable[str]) -> Iterable[str]:
    return dict.fromkeys(context.state.items[entry].name for entry in entries)


def failures_owing(context: StepContext) -> Iterable[str]:
    needs = duties.needs(context.railway, context.movement)
    return _names_of(context, (need.subject for need in needs if isinstance(need.what, Duty)))


def warnings_owed(context: StepContext) -> Iterable[str]:
    if context.has_path:
        return _names_of(context, sections.warnings_owed(context.railway, context.movement))
    advised = context.state.all(Kind.NEIGHBOUR_DEFECT)
    return [item.name for item in advised if item.subject == context.name("section")]
