"""The review on paper: to be ticked against the working rules, signed, and kept."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from assistant.engine.railway.layout import line_title
from assistant.papers.review.fingerprint import fingerprint
from assistant.papers.review.general import general_topics
from assistant.papers.review.routes import (
    RouteWords,
    distance_words,
    may_miss_an_end,
    route_words,
    signal_words,
)
from assistant.papers.review.topic import Fact, Topic, Weight, as_shown
from assistant.papers.review.topics import rule_set_of
from procedures.models.rules import RuleSet
from procedures.models.sheet import Block, Clause, Fields, Heading, Sheet, Signatures, Table
from procedures.models.station import SIGNAL_TITLES, Overlap, Route, Station

BOX = "[  ]"
_ROUTE_HEADINGS = (
    *("Tick", "Route", "Signal and way", "Points", "Facing ends", "Overlap", "Isolation"),
    *("Gates, controls", "Adequate distance", "Also"),
)
_SIGNED_BY = ("Checked by: name and designation", "Date", "Signature")
_AT_THE_HEAD = ("Station", "Working rules")
_LINES_TO_A_ROW = 8


def review_sheet(station: Station, rule_sets: Mapping[str, RuleSet]) -> Sheet:
    rule_set, mark = rule_set_of(station, rule_sets), fingerprint(station)
    general, routes = general_topics(station, rule_set), route_words(station, rule_set)
    particulars = (
        ("Working rules", station.working_rules),
        ("Routes", str(len(station.routes))),
        ("Fingerprint", mark),
    )
    task = (
        "Compare each row with the working rules. Tick it if it agrees. If not, correct the file."
    )
    blocks: tuple[Block, ...] = (
        Fields(fields=particulars),
        Clause.plain(task),
        *_sanctions(general, routes),
        *_remarks(station),
        Heading(text="The station, its rules and its gear"),
        Table(headings=("Tick", "What", "As read"), rows=tuple(_general(station, general))),
        Heading(text="Routes"),
        Table(headings=_ROUTE_HEADINGS, rows=tuple(map(_route, routes))),
        Heading(text=f"I have compared every row with the working rules. Fingerprint {mark}."),
        Signatures(labels=_SIGNED_BY),
    )
    return Sheet(
        title=f"Route review of {station.name} ({station.code})",
        railway=station.railway,
        landscape=True,
        blocks=blocks,
        footer=f"{station.code}, fingerprint {mark}. N is Normal and R is Reverse. "
        "What follows + is worked out by the program.",
    )


def _sanctions(general: Sequence[Topic], routes: Sequence[RouteWords]) -> Iterator[Block]:
    rows = (
        *(
            (BOX, "The station", fact.text)
            for topic in general
            for fact in topic.facts
            if fact.weight is Weight.SANCTION
        ),
        *((BOX, f"Route {each.route.name}", f.text) for each in routes for f in each.sanctions()),
    )
    yield Heading(text=f"Sanctions: {len(rows) or 'none'}")
    if rows:
        yield Table(headings=("Tick", "For", "Sanction, and what it allows"), rows=rows)


def _remarks(station: Station) -> Iterator[Block]:
    rows = tuple((BOX, f"Route {e.name}", e.remarks) for e in station.routes if e.remarks)
    if rows:
        yield Heading(text="The chart's remarks. The SM is shown them, but they are NOT enforced")
        yield Table(headings=("Tick", "For", "The chart says"), rows=rows)


def _general(station: Station, topics: Sequence[Topic]) -> Iterator[tuple[str, ...]]:
    """A route's row has no room for the particulars of its signal, so they are given here."""
    with_routes = {route.signal for route in station.routes}
    signals = (
        Fact("Signals", signal_words(each))
        for each in station.signals
        if each.name in with_routes
        if each.calling_on or each.telephone or each.common or each.gates or each.out_of_use
    )
    facts = (*(f for topic in topics for f in topic.facts if f.weight != Weight.SANCTION), *signals)
    for label, alike in groupby(as_shown(facts), key=lambda fact: fact.label):
        texts = [fact.text for fact in alike if label not in _AT_THE_HEAD]
        for at in range(0, len(texts), _LINES_TO_A_ROW):
            yield BOX, label, "\n".join(texts[at : at + _LINES_TO_A_ROW])


def _route(words: RouteWords) -> tuple[str, ...]:
    route = words.route
    further, needs = words.further_points, words.further_needs
    overlaps = (f"{each.name}: {_overlap(each)}" for each in route.overlaps)
    kind = "calling-on" if route.calling_on else SIGNAL_TITLES[words.signal.kind]
    return (
        BOX,
        route.name,
        f"{words.signal.direction.title()} {kind} {words.summary}",
        _lines(_positions(route.points), f"+ {_positions(further)}" * bool(further)),
        _facing(words),
        _lines(_positions(route.overlap), *overlaps),
        _positions(route.isolation),
        _lines(_needs(route), f"+ {', '.join(needs)}" * bool(needs)),
        _lines(*_distances(words)),
        _lines(*_also(words), "See its REMARK" * bool(route.remarks)),
    )


def _facing(words: RouteWords) -> str:
    layout, sure, in_doubt = words.layout, list[str](), list[str]()
    for end in layout.facing:
        point = words.station.point_of_end[end]
        (in_doubt if may_miss_an_end(point, layout.route.points[point.name]) else sure).append(end)
    return _lines(", ".join(sure), f"If met: {', '.join(in_doubt)}" * bool(in_doubt))


def _distances(words: RouteWords) -> Iterator[str]:
    for overlap, route in words.choices():
        if words.layout.inbound or route.adequate_distance:
            stops = ", STOP FIRST" * words.stops_first(route)
            sanctioned = ", SANCTION" * bool(route.sanction)
            yield f"{overlap}: " * bool(overlap) + distance_words(route) + stops + sanctioned


def _also(words: RouteWords) -> Iterator[str]:
    route, layout = words.route, words.layout
    yield "OUT OF USE" * route.out_of_use
    yield "+ NO TRAIN CAN TAKE IT" * bool(words.unusable)
    yield "NOT SIGNALLED" * (not route.signalled)
    yield "SANCTION for the stopping place" * bool(route.stopping_place_sanction)
    yield f"Ends at {route.to}" * bool(route.to)
    yield f"+ On {line_title(layout.line.name)}" * (layout.has_line and not route.line)
    yield "+ Joined" * bool(words.halves)
    if passed := [signal.name for signal in layout.signals if signal != layout.signal]:
        yield f"+ Passes {', '.join(passed)}"


def _overlap(overlap: Overlap) -> str:
    isolation = f"isolation {_positions(overlap.isolation)}" * bool(overlap.isolation)
    return "; ".join(filter(None, (_positions(overlap.points), isolation, _needs(overlap)))) or "-"


def _needs(needs: Route | Overlap) -> str:
    return ", ".join((*needs.gates, *needs.controls))


def _positions(points: Mapping[str, str]) -> str:
    return " ".join(f"{point}:{position}" for point, position in points.items())


def _lines(*lines: str) -> str:
    return "\n".join(filter(None, lines))
