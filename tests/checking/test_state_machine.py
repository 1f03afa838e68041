"""Works a desk at random, with several trains at once, against an oracle written apart."""

import os
import tempfile
from collections import defaultdict
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from assistant.desk import codec
from assistant.engine import events
from assistant.engine.refusal import Refused
from assistant.engine.state import State
from tests.checking.oracle import Oracle, Train
from tests.driving import Station

SHIFTS = int(os.environ.get("SHIFTS", "6"))
WAYS = {"authority_issued": "written", "line_clear_given": "pre-warned", "telephoned": "telephone"}
FREES = {"clamps_released", "point_worked", "point_cranked", "point_responded"}
BAD_NEWS = {"signal_cleared": "no", "panel_proof": "no", "train_stopped": "no"}
CORRECTABLE = {"route", "line_clear", "points_set", "end_position", "end_clamped", "train_stopped"}
ENDABLE = {"movement", "blocked", "in-section", "failure", "clamp"}

dice = st.randoms(use_true_random=True)
has_trains = precondition(lambda shift: shift.waiting)


class Shift(RuleBasedStateMachine):
    @initialize(name=st.sampled_from(["panel", "vdu"]), dice=dice)
    def open(self, name, dice):
        self.folder = tempfile.TemporaryDirectory()
        self.station = Station(Path(self.folder.name), name)
        self.yard = self.desk.edition.station
        self.oracle = Oracle(self.yard)
        self.runs = {}
        self.folded, self.read, self.serials = State(), 0, defaultdict(int)
        self._skip_syncing()
        for _ in range(2):
            self.offer_train(dice, 80)

    def _skip_syncing(self):
        self.desk.journal.store.connection.execute("PRAGMA synchronous = OFF")

    def teardown(self):
        if hasattr(self, "station"):
            self.desk.close()
            self.folder.cleanup()

    @property
    def desk(self):
        return self.station.desk

    @property
    def waiting(self):
        return [run for run in self.runs if run in self.desk.state.runs]

    def attempt(self, command, *args):
        """The outcome, or the refusal, which must have written nothing."""
        head = self.desk.journal.head()
        try:
            return command(*args)
        except Refused as refusal:
            assert self.desk.journal.head() == head
            return refusal

    def give(self, step, value, train=None):
        """Answer, hold the result against the oracle, and tell the oracle. False if refused."""
        oracle, way = self.oracle, _way(step, value)
        route = value if step.asks == "route" else step.route
        entering = step.asks == "last_stop_off"
        judged = train and (way or entering or step.asks in ("route", "signal_cleared"))
        bars = oracle.in_the_way(train, route, entering=entering) if judged else []
        result = self.attempt(self.desk.answer, step, value)
        if isinstance(result, Refused):
            lawful = not train or bars or train.doubted or self._point_is_barred(step)
            assert lawful, f"Lawful, and refused: {step.text} {result}"
            return False
        if way:
            train.route = route
            unsafe = bars + oracle.unconfirmed(train, way) + ["in doubt"] * train.doubted
            assert not unsafe, f"Unsafe, and authorised: {step.text} {unsafe}"
            train.live = True
        self._learn(step, value, train)
        return True

    def _point_is_barred(self, step):
        """A point may not be freed under a train, nor its crank handle be taken out."""
        if step.asks not in {*FREES, "handle_taken", "point_to_protect"}:
            return False
        handle = self.yard.point[step.point].crank_handle
        served = {point.name for point in self.yard.points if point.crank_handle == handle}
        points = served if step.asks == "handle_taken" else {step.point}
        return self.oracle.in_use(points) or step.point in self.oracle.damaged

    def _learn(self, step, value, train):
        oracle = self.oracle
        if step.asks in FREES or (step.asks, value) == ("point_to_protect", "release"):
            assert not oracle.in_use({step.point}), f"Unsafe, and recorded: {step.text}"
            oracle.free(step.point)
        elif step.asks == "declared":
            oracle.failed.add(step.subject)
        if train:
            train.said[step.asks, step.subject] = value
            if step.asks == "route":
                train.route = value
            elif step.asks == "end_clamped":
                oracle.clamp(train, step.subject)
            elif step.asks == "train_complete":
                oracle.complete(train, stands=value == "yes")

    def finish(self, outcome, **answers):
        """Take a run with no train of its own to its end. False if it was refused on the way."""
        while outcome.run in self.desk.state.runs:
            step = self.desk.prompt(outcome.run)
            if not self.give(step, answers.get(step.asks) or self._good_news(step)):
                self.desk.drop(outcome.run, "Refused")
                return False
        return True

    def _good_news(self, step):
        if step.asks == "end_position":
            return self.yard.route[step.route].positions[step.point]
        return step.example or next(iter(step.choices))

    def _any_news(self, step, train, dice):
        if step.asks == "train":
            return train.name
        if step.asks in ("route", "method", "train_complete", "point_to_protect"):
            return dice.choice(list(step.choices))
        if step.asks == "end_position" and dice.random() < 0.1:
            return dice.choice("NR")
        unlucky = BAD_NEWS.get(step.asks) in step.choices and step.subject != "track-clear"
        return BAD_NEWS[step.asks] if unlucky and dice.random() < 0.3 else self._good_news(step)

    def _work(self, run, dice, steps, *, to_authority=False):
        train = self.runs[run]
        if self.desk.state.runs[run].aside:
            self.desk.resume(run)
            if not train.live and ("train_complete", "") not in train.said:
                train.said = {k: v for k, v in train.said.items() if k[0] != "end_clamped"}
        for _ in range(steps):
            if run not in self.desk.state.runs or (to_authority and train.live):
                return
            step = self.desk.prompt(run)
            if not self.give(step, self._any_news(step, train, dice), train):
                return

    @rule(dice=dice, steps=st.sampled_from([80, 4, 80, 12]))
    def offer_train(self, dice, steps):
        train = Train(str(12001 + len(self.runs)))
        run = self.desk.start("pass-train").run
        self.runs[run] = self.oracle.trains[train.name] = train
        self._work(run, dice, steps, to_authority=True)

    @has_trains
    @rule(dice=dice, steps=st.sampled_from([80, 3, 10]))
    def work_on(self, dice, steps):
        self._work(dice.choice(self.waiting), dice, steps)

    @precondition(lambda shift: len(shift.oracle.failed) < 3)
    @rule(dice=dice)
    def fail(self, dice):
        point = dice.choice(sorted(self.yard.point))
        home = dice.choice([signal.name for signal in self.yard.signals if signal.kind == "home"])
        procedure = dice.choice(2 * ["defective-home-signal", "motor-point-failure"] + ["damaged"])
        answers = {"point": point, "signal": home, "symptom": "wrong-aspect", "train_waiting": "no"}
        if procedure == "damaged":
            self.finish(self.desk.start("damaged-points"), **answers)
            self.oracle.damaged.add(point)
        else:
            self.finish(self.desk.start(procedure), point_responded="no", **answers)

    @rule(dice=dice)
    def end_something(self, dice):
        """A cancellation, a line or section cleared, a repair, or clamps taken off."""
        items = [item for item in self.desk.state.open_items if item.kind in ENDABLE]
        if not items:
            return
        item, oracle = dice.choice(items), self.oracle
        if not self.finish(self.desk.start_ending(item), movement_end="cancel"):
            return
        if item.kind == "movement":
            oracle.trains[item["train"]].live = oracle.trains[item["train"]].doubted = False
        elif item.kind == "blocked":
            del oracle.on_line[item["what"].removeprefix("train ")]
        elif item.kind == "in-section":
            del oracle.in_section[item["train"]]
        elif item.kind == "failure":
            oracle.failed.discard(item.subject)
            oracle.damaged.discard(item.subject.removeprefix("point "))

    @has_trains
    @rule(dice=dice)
    def correct(self, dice):
        run = self.desk.state.runs[dice.choice(self.waiting)]
        train, answers = self.runs[run.number], run.answers_in_stage
        if not (answers := [answer for answer in answers if answer.asks in CORRECTABLE]):
            return
        wrong = dice.choice(answers)
        if isinstance(self.attempt(self.desk.correct, run.number, wrong.number), Refused):
            return
        train.said.pop((wrong.asks, wrong.subject), None)
        train.doubted = train.live
        if wrong.asks == "end_clamped" and wrong.subject in train.clamped:
            train.clamped.remove(wrong.subject)
            del self.oracle.clamps[wrong.subject]

    @has_trains
    @rule(dice=dice)
    def set_aside(self, dice):
        self.attempt(self.desk.cannot, self.desk.prompt(dice.choice(self.waiting)), "Called away")

    @has_trains
    @rule()
    def restart(self):
        before = self.desk.state
        self.station.restart()
        self._skip_syncing()
        assert self.desk.state == before

    @invariant()
    def memory_is_the_journal_and_serials_have_no_gap(self):
        for entry in self.desk.journal.entries(after=self.read):
            self.folded, self.read = codec.fold(self.folded, entry), entry.number
            if isinstance(paper := codec.event_of(entry), events.PaperIssued):
                self.serials[paper.form] += 1
                assert int(paper.serial) == self.serials[paper.form]
        assert codec.remembered(self.desk.journal)[1] == self.desk.state == self.folded


def _way(step, value):
    if (step.asks, value) == ("signal_cleared", "yes"):
        return "calling-on" if step.subject == "calling-on" else "signal"
    return WAYS.get(step.asks)


def work_shifts(shifts):
    run_state_machine_as_test(
        seed(1)(lambda: Shift()),
        settings=settings(
            max_examples=shifts,
            stateful_step_count=40,
            phases=[Phase.generate],
            report_multiple_bugs=False,
            suppress_health_check=list(HealthCheck),
            database=None,
            deadline=None,
        ),
    )


def test_the_desk_authorises_what_is_lawful_and_nothing_else():
    work_shifts(SHIFTS)


@pytest.mark.parametrize(
    ("verdict", "complaint"), [("", "Unsafe, and"), ("It conflicts.", "Lawful, and refused")]
)
def test_a_broken_conflict_check_is_caught_either_way(monkeypatch, verdict, complaint):
    monkeypatch.setattr(
        "assistant.engine.railway.conflicts._conflict", lambda context, movement: verdict
    )
    with pytest.raises(AssertionError, match=complaint):
        work_shifts(40)
