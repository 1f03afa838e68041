"""Fills an empty practice journal with history, by working the real desk to a script."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import count
from pathlib import Path

from pydantic import Field

from assistant.desk import codec
from assistant.desk.desk import Desk, Outcome
from assistant.desk.handover import ShiftChange
from assistant.desk.home import Home
from assistant.engine import events
from assistant.engine.checklist.prompts import Prompt
from assistant.engine.items import Kind, Stamp
from assistant.engine.refusal import Refused
from assistant.engine.shift import staff
from assistant.engine.shift.handover_steps import SAME, HandoverStep
from assistant.engine.shift.roster import Topic
from procedures.models.base import Model
from procedures.models.station import Station
from procedures.reader.yaml_file import parse, read_text

SCRIPT = Path(__file__).with_name("sample-week.yaml")
_A_STEP = timedelta(seconds=25)


class Mishap(Model):
    """At the step that `asks` this: a wrong answer `given`, or a `reason` for not doing it."""

    asks: str
    given: str = ""
    reason: str = ""


class Act(Model):
    day: int
    at: str
    walk: str = ""
    answers: dict[str, str] = Field(default_factory=dict)
    slip: Mishap | None = None
    cannot: Mishap | None = None
    end: tuple[str, ...] = ()
    relief: str = ""
    alone: str = ""
    cautions: str = ""
    remarks: str = ""


class Script(Model):
    staff: dict[str, str]
    private_number_steps: tuple[str, ...]
    week: tuple[Act, ...]
    left_open: tuple[Act, ...]


def is_empty(desk: Desk) -> bool:
    """Whether nothing is recorded but the files in force."""
    return all(entry.kind == events.EditionAdopted.__name__ for entry in desk.journal.entries())


def check_is_practice(home: Home) -> None:
    if not home.practice:
        raise Refused("Invented history is for practice only. Add --practice panel.")


def fill(desk: Desk, weeks: int = 1) -> None:
    """Record so many weeks, ending yesterday: all of them, or nothing."""
    check_is_practice(desk.home)
    script, own_clock = parse(read_text(SCRIPT), SCRIPT.name, Script), desk.clock
    today = datetime.fromisoformat(own_clock()).replace(hour=0, minute=0, second=0)
    with desk.journal.transaction():
        if not is_empty(desk):
            raise Refused(
                f"This practice journal already has a history. To start afresh, delete "
                f"{desk.home.folder}, or use another --home."
            )
        player = _Player(desk, script, today - timedelta(weeks=weeks))
        desk.clock = player.time_now
        try:
            player.enrol()
            for to_go in range(weeks, 0, -1):
                for act in (*script.week, *(script.left_open if to_go == 1 else ())):
                    player.play(act, today - timedelta(weeks=to_go))
        except Refused as refusal:
            raise Refused(
                f"The sample week does not fit this station, and nothing was recorded. {refusal} "
                "Use one of the built-in practice stations."
            ) from refusal
        finally:
            desk.clock = own_clock


class _Player:
    def __init__(self, desk: Desk, script: Script, start: datetime) -> None:
        self.desk, self.script, self.time = desk, script, start + timedelta(hours=6)
        self.gear = dict(_gear(desk.edition.station))
        # No two in a row are alike, and they look as unordered as a printed sheet.
        self.private_numbers = (str(10 + turn * 37 % 89) for turn in count(1))

    def time_now(self) -> str:
        return self.time.isoformat()

    def enrol(self) -> None:
        desk, first = self.desk, next(iter(self.script.staff))
        # Appended directly: the desk would flag this step back in time as a clock set back.
        enrolled = (events.SmEnrolled(*each) for each in self.script.staff.items())
        stamp = Stamp(self.time_now(), first)
        desk.journal.append([codec.draft(event, desk.state, stamp) for event in enrolled])
        desk.do(lambda turn: staff.sign_on(turn, first), by=first)

    def play(self, act: Act, week_start: datetime) -> None:
        hour, minute = map(int, act.at.split(":"))
        due = week_start + timedelta(days=act.day - 1, hours=hour, minutes=minute)
        self.time = max(self.time, due)
        try:
            answers = {asks: given.format_map(self.gear) for asks, given in act.answers.items()}
            remarks = act.remarks.format_map(self.gear)
        except KeyError:
            answers, remarks, act = {}, "", act.model_copy(update={"walk": ""})
        if act.walk:
            self._walk(self.desk.start(act.walk), answers, act.slip, act.cannot)
        for kind in act.end:
            for item in list(self.desk.state.all(Kind(kind))):
                if item.key in self.desk.state.items:
                    self._walk(self.desk.start_ending(item), {})
        if act.relief:
            self._hand_over(act, {Topic.CAUTION_ORDERS: act.cautions, Topic.REMARKS: remarks})

    def _walk(
        self,
        outcome: Outcome,
        answers: dict[str, str],
        slip: Mishap | None = None,
        cannot: Mishap | None = None,
    ) -> None:
        desk, run = self.desk, outcome.run
        while not outcome.ended:
            self.time += _A_STEP
            step = desk.prompt(run)
            if cannot and step.asks == cannot.asks:
                desk.cannot(step, cannot.reason)
                return
            if slip and step.asks == slip.asks:
                desk.answer(step, slip.given)
                outcome, slip = desk.correct(run, step.turn), None
            else:
                outcome = desk.answer(step, answers.get(step.asks) or self._good_news(step))

    def _good_news(self, step: Prompt) -> str:
        if step.asks == "end_position" and step.route:
            return self.desk.edition.station.route[step.route].positions[step.point]
        if step.asks in self.script.private_number_steps:
            return next(self.private_numbers)
        return step.example or next(iter(step.choices))

    def _hand_over(self, act: Act, said: dict[Topic, str]) -> None:
        change = ShiftChange(self.desk)
        if act.alone:
            change.begin_alone(act.relief, act.alone)
        else:
            change.begin(act.relief)
        while step := change.next_step:
            self.time += _A_STEP
            if step.is_signature:
                change.sign(step)
            else:
                change.answer(step, said.get(step.topic) or _as_before(step))


def _as_before(step: HandoverStep) -> str:
    return SAME if SAME in step.choices else next(iter(step.choices), step.example)


def _gear(station: Station) -> Iterator[tuple[str, str]]:
    """The names that the script leaves blank: the first of each sort in the station file."""
    yield "neighbour", station.sections[0].neighbour
    routes = [route for route in station.routes if route.signalled]
    receptions = [route for route in routes if station.signal[route.signal].kind == "home"]
    departures = [route for route in routes if station.signal[route.signal].kind == "starter"]
    over_motor = [
        (point, route.name)
        for route in receptions
        for point in route.points
        if station.point[point].worked_by == "motor"
    ]
    if receptions:
        yield from (("home", receptions[0].signal), ("reception", receptions[0].name))
    if departures:
        yield from (("starter", departures[0].signal), ("departure", departures[0].name))
    if over_motor:
        yield from zip(("point", "point_route"), over_motor[0], strict=True)
