"""What the SM saw or was told for one train, what each is about, and how long it holds."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, Flag, StrEnum, auto
from typing import Self

from assistant.engine.railway import things
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.things import Thing

UNCLAMPED = "unclamped"
BAD_NEWS = frozenset({"no", "shows-occupied", "flashing", "damaged", UNCLAMPED})
LINE_CLEAR = "Line Clear"
"""The subject of the Private Number that comes with one."""


class About(Enum):
    END = auto()
    POINT = auto()
    GATE = auto()
    CONTROL = auto()
    SUBJECT = auto()
    """Whatever a Private Number was exchanged for."""
    POINTS = auto()
    TRACK = auto()
    SIGNALS = auto()
    SECTION = auto()
    RECEPTIONS = auto()
    TRAIN = auto()


class Is(Flag):
    LASTING = 0
    FLEETING = auto()
    """An ordinary train, which is not recorded, can make it false."""
    SPOKEN = auto()
    """It was said to someone, or of the train, by the train's number."""


class Check(StrEnum):
    """Each kind of observation, with what it is about. The value is the `asks` that gives it."""

    about: About
    nature: Is

    def __new__(cls, value: str, about: About = About.TRAIN, nature: Is = Is.LASTING) -> Self:
        check = str.__new__(cls, value)
        check._value_, check.about, check.nature = value, about, nature
        return check

    ONLY_TRAIN = "only_train", About.RECEPTIONS, Is.FLEETING
    PRECAUTIONS_TAKEN = "precautions_taken", About.RECEPTIONS
    LINE_CLEAR = "line_clear", About.TRACK, Is.FLEETING
    LINE_SEEN_CLEAR = "line_seen_clear", About.TRACK, Is.FLEETING
    CLEAR_BEYOND = "clear_beyond", About.TRACK, Is.FLEETING
    OUTER_LINE_CLEAR = "outer_line_clear", About.TRACK, Is.FLEETING
    PANEL_PROOF = "panel_proof", About.TRACK, Is.FLEETING
    STARTER_FREE = "starter_free", About.TRACK, Is.FLEETING
    ROUTE_UNUSED = "route_unused", About.TRACK, Is.FLEETING
    OVERRUN_SEEN_CLEAR = "overrun_seen_clear", About.TRACK
    STOP_SHORT = "stop_short", About.TRACK

    POINTS_SET = "points_set", About.POINTS, Is.FLEETING
    KEYS_LOCKED = "keys_locked", About.POINTS
    KEYS_HELD = "keys_held", About.POINTS
    SIGNAL_CLEARED = "signal_cleared", About.POINTS
    LEVER_BACK = "lever_back", About.POINTS
    END_POSITION = "end_position", About.END
    END_CLAMPED = "end_clamped", About.END
    POINT_INDICATED = "point_indicated", About.POINT
    OFFICER_AT_POINTS = "officer_at_points", About.POINT
    ST_PERMISSION = "st_permission", About.POINT

    GATE_CLOSED = "gate_closed", About.GATE
    GATE_ADVISED = "gate_advised", About.GATE, Is.SPOKEN
    CAUTION_ORDER = "caution_order", About.GATE, Is.SPOKEN
    CONTROL_READY = "control_ready", About.CONTROL, Is.FLEETING | Is.SPOKEN
    PN_GIVEN = "pn_given", About.SUBJECT, Is.SPOKEN
    PN_RECEIVED = "pn_received", About.SUBJECT, Is.SPOKEN

    LINE_CLEAR_OBTAINED = "line_clear_obtained", About.SECTION, Is.SPOKEN
    LINE_CLEAR_STATE = "line_clear_state", About.SECTION, Is.SPOKEN
    DIRECTION_ESTABLISHED = "direction_established", About.SECTION
    LAST_TRAIN_IN = "last_train_in", About.SECTION, Is.FLEETING
    LAST_TRAIN_OUT = "last_train_out", About.SECTION, Is.FLEETING
    NO_TRAIN_COMING = "no_train_coming", About.SECTION, Is.FLEETING
    APPROACH_CLEAR = "approach_clear", About.SECTION, Is.FLEETING

    HAND_SIGNAL = "hand_signal", About.SIGNALS, Is.SPOKEN
    HOME_OFF = "home_off", About.SIGNALS, Is.FLEETING
    SIGNALS_OFF_AHEAD = "signals_off_ahead", About.SIGNALS, Is.FLEETING
    KEPT_AT_ON = "kept_at_on", About.SIGNALS
    STARTER_KEPT_AT_ON = "starter_kept_at_on", About.SIGNALS
    NO_GREEN = "no_green", About.SIGNALS

    TRAIN_STOPPED = "train_stopped", About.TRAIN, Is.SPOKEN
    SAFE_IN_REAR = "safe_in_rear", About.TRAIN, Is.FLEETING | Is.SPOKEN
    FROM_ANOTHER_LINE = "from_another_line", About.TRAIN, Is.SPOKEN
    STARTER_WARNING = "starter_warning", About.TRAIN, Is.SPOKEN
    NOT_ELECTRIC = "not_electric", About.TRAIN, Is.SPOKEN
    FIRST_TRAIN = "first_train", About.TRAIN
    ON_BERTHING_TRACK = "on_berthing_track", About.TRAIN, Is.SPOKEN
    STOP_ON_LINE = "stop_on_line", About.TRAIN
    PILOT = "pilot", About.TRAIN, Is.SPOKEN
    RESTART_MEMO = "restart_memo", About.TRAIN, Is.SPOKEN


CHECKS = {check.value: check for check in Check}


@dataclass(frozen=True, slots=True)
class Observation:
    check: Check
    subject: str
    value: str
    at: str
    by: str
    order: int
    """Its place among the train's observations, which does not rest on the clock."""
    away_since: bool = False
    """Whether the SM has since been away from the desk, or the program locked or restarted."""

    @property
    def is_bad_news(self) -> bool:
        """Bad news never lapses, or waiting would make a train's passage easier."""
        return self.value in BAD_NEWS

    @property
    def is_of_a_gate(self) -> bool:
        if self.check.about is About.SUBJECT:
            return things.named(self.subject).sort is things.Sort.GATE
        return self.check.about is About.GATE

    @property
    def holds_for_any_route(self) -> bool:
        """Whether it still stands if the train is given another line from the same signal."""
        is_of_the_train = self.check.about is About.TRAIN and self.check is not Check.RESTART_MEMO
        return self.is_of_a_gate or is_of_the_train or self.check.about is About.END

    def things(self, path: RouteLayout) -> Iterable[Thing]:
        """What it is about. Whatever touches one of these makes it lapse."""
        points = [things.point(point.name) for point in path.points]
        match self.check.about:
            case About.END:
                return (things.point(p.name) for p in path.points if self.subject in p.ends)
            case About.POINT:
                return _with_handle(path, self.subject)
            case About.GATE:
                return things.at_gate(self.subject)
            case About.CONTROL:
                return [things.control(self.subject)]
            case About.SUBJECT if self.subject != LINE_CLEAR:
                thing = things.named(self.subject)
                if thing.sort is things.Sort.POINT:
                    return _with_handle(path, thing.name)
                return things.at_gate(thing.name) if thing.sort is things.Sort.GATE else [thing]
            case About.SECTION | About.SUBJECT:
                return path.block, things.section(path.neighbour)
            case About.POINTS:
                return *points, *map(things.handle, path.handles), things.PANEL
            case About.TRACK:
                handles = map(things.handle, path.handles)
                return *points, *handles, *path.tracks, things.line(path.line.name), things.PANEL
            case About.SIGNALS:
                return (things.signal(signal.name) for signal in path.signals)
            case About.RECEPTIONS:
                return [things.RECEPTIONS]
            case About.TRAIN:
                return ()


def _with_handle(path: RouteLayout, point: str) -> list[Thing]:
    handles = (each.crank_handle for each in path.points if each.name == point)
    return [things.point(point), *map(things.handle, filter(None, handles))]


class Seen(dict[tuple[Check, str], Observation]):
    """The latest observation of each kind and subject."""

    @classmethod
    def of(cls, observations: Iterable[Observation]) -> Self:
        in_order = sorted(observations, key=lambda each: each.order)
        return cls(((each.check, each.subject), each) for each in in_order)

    def value(self, check: Check, subject: str = "") -> str:
        found = self.get((check, subject))
        return found.value if found else ""

    def yes(self, check: Check, subject: str = "") -> bool:
        return self.value(check, subject) == "yes"

    def latest(self, check: Check) -> str:
        found = [each for each in self.values() if each.check is check]
        return max(found, key=lambda each: each.order).value if found else ""
