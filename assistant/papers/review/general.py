"""What belongs to no route: the station's rules and exceptions, and its lines and gear."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from assistant.papers.review.routes import NONE, signal_words
from assistant.papers.review.topic import Fact, Topic, Weight, remarks, sanction, sentences
from procedures.models.rules import RuleSet
from procedures.models.station import POSITIONS, SIGNAL_TITLES, SignalKind, Station

_OPERATION = {"lever-frame": "A lever frame", "panel": "A panel", "vdu": "A VDU"}
_AUTHORITIES = {
    "print": "The print is the authority",
    "book-leaf": "Each is copied onto the book leaf",
}


def general_topics(station: Station, rule_set: RuleSet) -> list[Topic]:
    rules = (*_identity(station), *_rules(station, rule_set), *_sections(station), *_pairs(station))
    gear = (*_lines(station), *_points(station), *_other_gear(station))
    return [Topic("The station and its rules", "", rules), Topic("Lines and gear", "", gear)]


def _identity(station: Station) -> Iterator[Fact]:
    yield Fact("Station", f"{station.name} ({station.code}), {station.railway}")
    if hindi := ", ".join(filter(None, (station.name_hindi, station.railway_hindi))):
        yield Fact("In Hindi", hindi)
    yield Fact("Working rules", station.working_rules or "not named")
    yield Fact(
        "Worked from",
        sentences(
            f"{_OPERATION[station.operation]}, {station.interlocking}",
            f"{station.signalling.capitalize()} signals",
            f"The adequate distance is at least {station.least_adequate_distance} m",
        ),
    )
    reason = f"Reason: {station.standing_reason}" * bool(station.standing_reason)
    yield Fact("Authorities", sentences(_AUTHORITIES[station.authorities], reason))


def _rules(station: Station, rules: RuleSet) -> Iterator[Fact]:
    yield Fact("Rule set", f"{station.rule_set}: {rules.title}")
    for matter, kinds in (
        ("Panel's proof in place of clamps", rules.panel_proof_for),
        ("Calling-on with points not clamped", rules.calling_on_unclamped_for),
        ("Hand signal at the points as well", rules.hand_signal_at_points_for),
    ):
        yield Fact("Rule set", f"{matter}: {_at(kinds)}.", matter)
    whose = "for every train" if rules.clamps_for_any_train else "only for its own trains"
    text = f"A defective signal's points are clamped {whose}."
    yield Fact("Rule set", text, "clamps")
    minutes = f"{rules.observation_minutes} min, or {rules.line_minutes} min for a clear line"
    yield Fact("Rule set", f"An answer holds for {minutes}. No rule gives these figures.", "ages")
    if station.terminal:
        text = "A terminal station. No reception needs an adequate distance."
        yield Fact("Exception", text, "terminal", Weight.CAUTION)
    if exception := station.first_train_exception:
        yield sanction(exception, "The first train after a reconnection is not slowed.", "first")
    yield from remarks(station.remarks, "The program does NOT enforce this.")
    for step, note in station.notes.items():
        yield Fact("Own note", f"At step {step}: {note}", step)


def _at(kinds: Iterable[SignalKind]) -> str:
    titles = " or ".join(SIGNAL_TITLES[kind] for kind in kinds)
    return f"only for a {titles}" if titles else "never"


def _sections(station: Station) -> Iterator[Fact]:
    for section in station.sections:
        name, further = section.neighbour, section.nominated_station
        text = sentences(
            f"{name}: {section.track} line. {station.outward(name).title()} trains go there",
            f"{further} also warns trains of a defective signal" * bool(further),
        )
        yield Fact("Neighbours", text, name)


def _pairs(station: Station) -> Iterator[Fact]:
    plain = []
    for pair in station.simultaneous:
        names = " with ".join(pair.routes)
        if pair.isolated and not (pair.precautions or pair.sanction):
            plain.append(names)
            continue
        text = sentences(
            f"{names}: {'isolated' if pair.isolated else 'NOT ISOLATED'}",
            f"Precautions: {pair.precautions}" * bool(pair.precautions),
        )
        yield Fact("Together", text, names, Weight.PLAIN if pair.isolated else Weight.CAUTION)
        if pair.sanction:
            yield sanction(pair.sanction, f"It allows route {names} (GR 3.47.1).", names)
    if plain:
        yield Fact("Together", "These pairs of routes are isolated, and allowed at one time:")
        yield from (Fact("Together", names, names, in_list=True) for names in plain)
    elif not station.simultaneous:
        yield Fact("Together", "No pair of routes is listed (GR 3.47).")


def _lines(station: Station) -> Iterator[Fact]:
    for line in station.lines:
        described = f" ({line.description})" * bool(line.description)
        circuited = "track-circuited" if line.track_circuited else "NOT track-circuited"
        text = sentences(
            f"{line.name}{described}: {line.kind.replace('-', ' ')}, {circuited}",
            "OUT OF USE" * line.out_of_use,
        )
        yield Fact("Lines", text, line.name)
    if slow := [e.name for e in station.lines if e.kind != "main" and not e.turnout_speed]:
        text = f"Taken as 1 in 8.5, with no sanctioned speed: {', '.join(slow)}."
        yield Fact("Turnouts", text, weight=Weight.INFERRED)
    for line in station.lines:
        if line.turnout_speed:
            text = f"{line.turnout_speed} km/h over the turnout into {line.name} (SR 3.38.3)."
            yield Fact("SANCTION", text, line.name, Weight.SANCTION)


def _points(station: Station) -> Iterator[Fact]:
    alike, cranked = defaultdict(list), defaultdict(list)
    for point in station.points:
        alike[f"By {point.worked_by}, {station.locking(point)}"].append(point.name)
        cranked[point.crank_handle].append(point.name)
    for how, names in alike.items():
        yield Fact("Points", f"{how}: {', '.join(names)}.", how)
    run_over = {name for route in station.routes for name in route.points}
    for point in station.points:
        ends = ", ".join(f"{end} faces {way.title()} trains" for end, way in point.ends.items())
        if text := sentences(
            ends * (point.name not in run_over),
            f"Trap, open when {POSITIONS[point.trap]}" if point.trap else "",
            f"OUT OF USE, fixed {POSITIONS[point.out_of_use]}" if point.out_of_use else "",
        ):
            yield Fact("Points", f"{point.name}: {text}", point.name)
    for handle in station.crank_handles:
        text = sentences(
            f"{handle.name}: for {', '.join(cranked[handle.name]) or 'no point'}",
            "Interlocked" if handle.interlocked else "NOT interlocked",
            f"Kept: {handle.kept}" * bool(handle.kept),
        )
        yield Fact("Crank handles", text, handle.name)


def _other_gear(station: Station) -> Iterator[Fact]:
    if not station.gates:
        yield Fact("Gates", NONE)
    for gate in station.gates:
        text = sentences(
            f"{gate.name}: {'interlocked' if gate.interlocked else 'NOT interlocked'}",
            f"In the section to {gate.section}" * bool(gate.section),
            "OUT OF USE: closed to road traffic" * gate.out_of_use,
        )
        yield Fact("Gates", text, gate.name)
    for control in station.controls:
        place = f", {control.worked_from}" * bool(control.worked_from)
        text = f"{control.name}: {control.kind.replace('-', ' ')}{place}."
        yield Fact("Controls", text, control.name)
    with_routes = {route.signal for route in station.routes}
    for signal in station.signals:
        if signal.name not in with_routes:
            side = f"{signal.section} side" * bool(signal.section)
            yield Fact("Other signals", sentences(signal_words(signal), side), signal.name)
    for counter in station.counters:
        text = f"{counter.name} ({counter.counts.replace('-', ' ')})"
        yield Fact("Counters", text, counter.name, in_list=True)
