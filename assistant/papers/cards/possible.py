"""What can be so on the routes that a card is for. A step that can never apply is left off it."""

from collections.abc import Callable, Iterable
from functools import cached_property, partial

from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import holds, listed
from assistant.engine.edition import Edition
from assistant.engine.railway import gates
from assistant.engine.state import Run, State
from assistant.papers.cards.main_line import STAMP

_FIXED = {
    "route": "reception departure outbound signalled enters_section gates key_locked slow_loop "
    "slow_goods_loop running_matters overlaps calling_on has_line remarks",
    "signal": "kind direction calling_on common below gates block_post outers warners "
    "advanced_starter sets_routes has_routes",
    "point": "worked_by locking trap fixed",
    "handle": "interlocked",
    "line": "kind track_circuited",
    "section": "track unproved_gate",
    "control": "kind",
}
"""The facts that the station file alone decides."""

_ON_PAPER = {
    "station.authorities": "book-leaf",
    "signal.declared_here": "no",
    "signal.undeclared": "yes",
    "point.undeclared": "yes",
    "route.tracks_failed": "no",
    "route.still_clamped": "no",
    "route.unjudged": "no",
}
"""With no terminal, nothing is printed and nothing is on record yet."""


def is_fixed(name: str) -> bool:
    gear, _, aspect = name.partition(".")
    return aspect in _FIXED.get(gear, "").split()


def _is_provable(context: StepContext) -> bool:
    return context.layout.name in context.edition.yard.provable_routes


def _has_precautions(context: StepContext) -> bool:
    return any(pair.precautions or not pair.isolated for pair in context.station.simultaneous)


_ONLY_WHERE: dict[str, Callable[[StepContext], object]] = {
    "route.panel_can_prove": _is_provable,
    "route.panel_proved": _is_provable,
    "route.hand_signal_at_points": lambda c: (
        c.layout.signal.kind in c.edition.yard.rule_set.hand_signal_at_points_for
    ),
    "route.may_call_on": lambda c: c.layout.signal.calling_on,
    "route.may_telephone": lambda c: c.layout.signal.telephone,
    "route.may_pre_warn": lambda c: c.layout.reception,
    "route.awaits_line_clear": lambda c: c.layout.inbound,
    "route.needs_advice": lambda c: c.layout.inbound,
    "route.short_of": lambda c: c.layout.route.overlap,
    "route.needs_ticket": lambda c: c.layout.departure,
    "route.last_stop_ahead": lambda c: c.layout.departure,
    "route.leaves_dead_line": lambda c: c.layout.departure,
    "route.is_shunt": lambda c: c.layout.signal.kind in ("shunt", "starter"),
    "route.has_working_motor_point": lambda c: any(
        point.worked_by == "motor" for point in c.layout.points
    ),
    "route.main": lambda c: c.layout.route.calling_on,
    "section.gatemen": lambda c: gates.listed_in_section(c.station, c.layout.neighbour),
    "point.trap_closed": lambda c: any(point.trap for point in c.station.points),
    "route.precautions": _has_precautions,
    "route.reconnected": lambda c: not c.station.first_train_exception,
    "section.advice": lambda c: c.layout.outbound,
    "route.gates_in_section": lambda c: gates.in_section(c.railway, c.layout.neighbour),
    **{
        name: partial(listed, name=name, where=())
        for name in (
            *("route.gates", "route.handles", "route.starters_ahead", "route.warnings"),
            *("route.controls", "route.closed_traps"),
        )
    },
}
"""Facts that turn on the record, and lists, with what a path must have for each to be possible."""


class Possible:
    def __init__(self, edition: Edition, routes: list[str] | None = None) -> None:
        """With no routes, for the whole station."""
        self.edition, self._routes = edition, routes
        run = Run(0, edition.id, STAMP, (), {})
        self.context = StepContext(edition, State(), run, STAMP, {})
        self._had: dict[str, bool] = {}
        self._decided: dict[tuple[str, tuple[str, ...], bool], bool | None] = {}

    @cached_property
    def _paths(self) -> list[StepContext]:
        if self._routes is None:
            return [*self._every("route"), *self._every("signal")]
        # A route is chosen by its name in the chart, before its overlap is.
        charted = (self.edition.yard.layouts[route].chart_name for route in self._routes)
        return [self.context.given(route=each) for each in dict.fromkeys((*self._routes, *charted))]

    def _every(self, gear: str) -> list[StepContext]:
        tables: dict[str, Iterable[str]] = {
            "route": self.edition.yard.layouts,
            "control": self.edition.station.control,
        }
        names = tables[gear] if gear in tables else listed(self.context, f"{gear}s", ())
        return [self.context.given(**{gear: name}) for name in names]

    def has_any(self, name: str) -> bool:
        if name not in self._had:
            self._had[name] = name not in _ONLY_WHERE or any(map(_ONLY_WHERE[name], self._paths))
        return self._had[name]

    def decides(self, name: str, values: tuple[str, ...], *, any_gear: bool) -> bool | None:
        """None if it may go either way. With `any_gear`, the gear need not be the route's own."""
        key = (name, values, any_gear)
        if key not in self._decided:
            self._decided[key] = self._decide(*key)
        return self._decided[key]

    def _decide(self, name: str, values: tuple[str, ...], any_gear: bool) -> bool | None:
        gear = name.partition(".")[0]
        if name in _ON_PAPER:
            return _ON_PAPER[name] in values
        if gear == "station":
            return holds(self.context, ({name: values},))
        if not self.has_any(name):
            return "no" in values
        if not is_fixed(name):
            return None
        if name == "route.signalled":  # The reader may have chosen one that the card is not for.
            return (
                None
                if any(not r.signalled for r in self.edition.station.routes)
                else "yes" in values
            )
        is_own = gear in ("signal", "line") and self._routes is not None and not any_gear
        contexts = self._paths if gear == "route" or is_own else self._every(gear)
        found = {holds(context, ({name: values},)) for context in contexts}
        return None if len(found) > 1 else True in found
