"""A procedure as it is written down: steps, their conditions, and what each one records."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from procedures.models.base import AS_WRITTEN, Model, Values, listed


def _labelled(value: object) -> object:
    return {"label": value} if isinstance(value, str) else value


Condition = Annotated[tuple[dict[str, Values], ...], BeforeValidator(listed), AS_WRITTEN]
"""Holds if any one mapping does. A mapping holds if each fact has one of its values."""
Said = Annotated[str, AS_WRITTEN]
"""Text in which `no` or `none` can be an answer, a name, or the words to record."""

Group = Literal["main", "trains", "signals", "points", "panel", "yard", "not-covered"]
GROUP_TITLES: dict[str, str] = {
    "main": "What has failed?",
    "trains": "Trains and authorities",
    "signals": "Other signals, and gates",
    "points": "Points, clamps and crank handles",
    "panel": "Panel, track circuits and power",
    "yard": "Blocked lines, people and the diary",
    "not-covered": "Between stations: not covered, but can be logged",
}
EntryType = Literal["text", "person", "train", "private-number", "reading", "time"]


def _the_one(model: Model, keys: tuple[str, ...], what: str) -> str:
    given = [key for key in keys if getattr(model, key)]
    if len(given) != 1:
        has = " and ".join(given) or "none"
        raise ValueError(f"{what} needs exactly one of {', '.join(keys)}, and this has {has}")
    return given[0]


class Effect(Model):
    """Something that an answer puts on record."""

    opens: str = ""
    """The kind of open item that now stands. `about` names it, and `with` gives its details."""
    closes: str = ""
    withdraws: str = ""
    """A fault that this run heard of for the gear in `about`, and that proved not to be one."""
    discharges: str = ""
    """A duty, now done, of the failures of the gear in `about`."""
    undoes: str = ""
    """Such a duty that was done, and is now owed again."""
    releases: Said = ""
    """The point whose clamps come off."""
    moves: Said = ""
    """The point that is worked."""
    issues: str = ""
    """The form that is filled and numbered."""
    in_hand: Literal["", "print", "no-print", "leaf", "manuscript"] = ""
    """What the last form is written on. `no-print` calls off its print job."""
    diary: Said = ""
    private_number: Literal["", "given", "received"] = ""
    reading: Said = ""
    """The counter that the answer was read from."""
    about: Said = ""
    details: dict[str, str] = Field(default_factory=dict, alias="with")
    when: Condition = ()

    @model_validator(mode="after")
    def _does_one_thing(self) -> Self:
        verbs = ("opens", "closes", "releases", "moves", "issues", "in_hand", "diary")
        of_failures = ("withdraws", "discharges", "undoes")
        _the_one(self, (*verbs, "private_number", "reading", *of_failures), "A record")
        return self


class Option(Model):
    label: str
    """A whole statement, since it is also what the journal says."""
    when: Condition = ()
    records: tuple[Effect, ...] = ()


class Sentence(Model):
    text: str
    when: Condition = ()


class Step(Model):
    confirm: Said = ""
    choose: Said = ""
    enter: Said = ""
    for_each: str = ""
    use: Said = ""
    carry_on: Said = ""
    end: Said = ""
    steps: tuple["Step", ...] = ()
    hears: tuple[Effect, ...] = ()
    """What the last answer has made known. It is recorded at once, with no question."""

    when: Condition = ()
    unless: Condition = ()
    screen_only: bool = False
    """A short cut that rests on the record, and is left off a paper checklist."""
    again: bool = False
    """Ask even though the fact is already known in this run."""
    carried: Condition = ()
    """When this holds, a `yes` for this train and signal from the run's last procedure counts."""
    given: dict[str, str] = Field(default_factory=dict, alias="with")
    """Facts for a shared part, or for the procedure that carries on."""
    card: str = ""
    """The title of its screen. Steps that follow one another under one title share that screen."""

    adds: tuple[Sentence, ...] = ()
    """Further sentences for the question, each where it applies."""
    why: str = ""
    """The reason for the step, shown with its rules."""
    asks: Said = ""
    also: Said = ""
    """A second fact, which the answer confirms if it is `yes`, or what the step `expects`."""
    id: Said = ""
    """Its id, where the one from its file, its `asks` and its place would not be the old one."""
    was: Values = ()
    """The ids of released steps whose work it now does, so that a station's notes follow."""
    about: Said = ""
    rules: Values = ()
    cites: tuple[Sentence, ...] = ()
    """Further rules, each where it applies."""
    basis: Literal["rule", "training", "inference"] = "rule"
    options: dict[str, Annotated[Option, BeforeValidator(_labelled)]] = Field(default_factory=dict)
    among: str = ""
    """A list of the station's gear, or of open items, to choose from."""
    where: Condition = ()
    none: Said = ""
    """What to say when that list is empty. The run ends there."""
    type: EntryType = "text"
    example: Said = ""
    done: Said = ""
    expects: Said = ""
    """Any other answer is recorded as given, and then refused in the words of `otherwise`."""
    otherwise: Said = ""
    checks: Literal["", "route", "obstructed-route", "section", "not-in-use", "seen-clear"] = ""
    """Look at the open items now, before the SM walks anywhere."""
    authorises: str = ""
    """The way by which a `yes` lets the train move. The judge is asked first."""
    permits: bool = False
    """It brings an authorised train nearer to moving."""
    sets_points: bool = False
    """It has points worked, or a route freed, and does not say which points."""
    goes_out: bool = False
    """It sends the SM out of the office."""
    job: str = ""
    """It is done at the site, and this is its line on the job card."""
    records: tuple[Effect, ...] = ()
    outcome: Said = ""
    waits: bool = False
    """An end for a "No" that the SM can put right. The first time, the run waits at that row."""
    says_yes: bool = False
    """An end that tells the SM yes, which only a step that authorised may lead to."""

    @property
    def question(self) -> str:
        return self.confirm or self.choose or self.enter

    @property
    def names(self) -> tuple[str, ...]:
        """What a station's note may call it, besides its id. An old id holds its old `asks`."""
        return (self.asks, *self.id.split(".")[1:2])

    @property
    def every_rule(self) -> tuple[str, ...]:
        return (*self.rules, *(rule.text for rule in self.cites))

    @property
    def effects(self) -> tuple[Effect, ...]:
        """All that any answer could record."""
        by_option = (effect for option in self.options.values() for effect in option.records)
        return (*self.hears, *self.records, *by_option)

    @property
    def conditions(self) -> tuple[Condition, ...]:
        """All that decide whether it is asked, what it offers and what it records."""
        options = (option.when for option in self.options.values())
        records = (effect.when for effect in self.effects)
        return (self.when, self.unless, self.where, self.carried, *options, *records)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        verbs = ("confirm", "choose", "enter", "use", "carry_on", "end", "steps", "hears")
        verb = _the_one(self, verbs, "A step")
        if self.for_each and verb != "steps":
            raise ValueError("for_each needs steps to repeat")
        if self.question and not (self.asks and self.rules):
            raise ValueError("A question needs asks, to name its fact, and rules, to cite")
        if verb == "choose" and not (self.options or self.among):
            raise ValueError("choose needs options, or among")
        if verb == "end" and not self.outcome:
            raise ValueError("end needs an outcome, such as: outcome: no-authority")
        if not self.question and (self.records or self.authorises or self.checks):
            raise ValueError("Only a question can record, check or authorise")
        return self


class Part(Model):
    """Steps that several procedures share."""

    card: str = ""
    """For each of its steps that names none."""
    steps: tuple[Step, ...] = Field(min_length=1)


class Cover(Model):
    """What a procedure says of itself, above its steps."""

    title: str
    says: str = ""
    """Its line in the menu, in the SM's words. Without one, it is only carried on into."""
    card: str = ""
    group: Group = "yard"
    order: int = 50
    words: Values = ()
    """Other words that an SM might search by."""
    follows: Values = ()
    """Kinds of open item that change what it asks, so that `check` walks it with them open too."""
    ends: dict[str, str] = Field(default_factory=dict)
    """Each kind of open item that it ends, with the fact that is to hold the item's name."""
    paper: dict[str, Values] = Field(default_factory=dict)
    """Makes it a quick-reference card, which follows these answers and otherwise the first."""


class Procedure(Cover, Part):
    pass
