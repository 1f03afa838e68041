"""The truth: the time, the gear and the trains, with what anyone on the spot could see of them."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime, timedelta

from assistant.simulation.gear import Gear
from assistant.simulation.trains import Leg, Place, Train, Way
from assistant.simulation.yard import CONTROL, Yard
from procedures.models.station import Station

START = datetime.fromisoformat("2027-01-04T00:00:00+05:30")


class World:
    def __init__(self, station: Station) -> None:
        self.station, self.yard, self.gear = station, Yard(station), Gear(station)
        self.now = START
        self.trains: dict[int, Train] = {}
        self.completed: Counter[tuple[Way, bool]] = Counter()
        """Movements made through the desk, by way, and by whether under a restriction."""

    def clock(self) -> str:
        return self.now.isoformat()

    def wait(self, minutes: float) -> None:
        self.now += timedelta(seconds=round(minutes * 60))

    @property
    def legs(self) -> list[Leg]:
        return [leg for train in self.trains.values() for leg in train.legs_ahead]

    def legs_over(self, thing: str) -> list[Leg]:
        return [leg for leg in self.legs if thing in leg.path.things]

    def others(self, leg: Leg) -> list[Train]:
        return [train for train in self.trains.values() if train is not leg.train]

    def on_line(self, line: str) -> list[Train]:
        return [train for train in self.trains.values() if train.line == line]

    def crossing(self, leg: Leg) -> list[Train]:
        """The other trains that are now on rails which this leg needs."""
        moving = (train for train in self.others(leg) if train.place is Place.ON_POINTS)
        return [train for train in moving if train.leg.path.crosses(leg.path)]

    def line_is_free(self, leg: Leg) -> bool:
        if not leg.path.arrives:
            return True
        line = leg.path.line
        occupied = any(train.line == line for train in self.others(leg))
        return not occupied and f"line {line}" not in self.gear.faults

    def in_section(self, leg: Leg) -> list[Train]:
        return [train for train in self.others(leg) if train.section == leg.path.section]

    def section_is_free(self, leg: Leg) -> bool:
        """No other train is in it, or has Line Clear for it."""
        promised = any(
            other.line_clear and other.path.section == leg.path.section
            for other in self.legs
            if other.train is not leg.train
        )
        return not promised and not self.in_section(leg)

    def look(self, leg: Leg, things: Iterable[str], minutes: int) -> None:
        until = self.now + timedelta(minutes=minutes + 1)
        for thing in things:
            leg.looked_at[thing] = max(until, leg.looked_at.get(thing, until))

    def relied_on(self, thing: str, *, but_for: Train | None = None) -> bool:
        """No checklist can catch a change behind a fresh look or an authority, so none is made."""
        return any(
            (leg.authorised and thing in leg.path.things)
            or leg.looked_at.get(thing, self.now) > self.now
            for leg in self.legs
            if leg.train is not but_for
        )

    def open_idle_gates(self) -> None:
        """The road is never kept waiting for a train that nobody has spoken of lately."""
        gates = self.gear.closed_gates
        gates -= {gate for gate in gates if not self.relied_on(f"gate {gate}")}
        # Nor is a cabin's or a siding's own work.
        ready = self.gear.controls_ready
        ready -= {name for name in ready if not self.relied_on(f"{CONTROL} {name}")}
