"""Puts on record what an answer brings about."""

from dataclasses import dataclass, field, replace
from string import Formatter

from assistant.engine import events, inputs
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill
from assistant.engine.checklist.forms import fill_form
from assistant.engine.items import WORDING, Item, Kind
from assistant.engine.railway import custody, failures, ways
from assistant.engine.refusal import Refused, Unguarded
from assistant.engine.turn import Turn
from procedures.models.flow import Effect

_DETAILS = {
    kind: {name for _, name, _, _ in Formatter().parse(wording) if name} - {"subject"}
    for kind, wording in WORDING.items()
}


@dataclass(slots=True)
class Recorder:
    """Records one answer's effects, and keeps what a correction or a lapse will need."""

    turn: Turn
    context: StepContext
    opened: list[Item] = field(default_factory=list)
    closed: list[Item] = field(default_factory=list)
    moved: list[str] = field(default_factory=list)
    released: list[str] = field(default_factory=list)

    def _record(self, event: events.Event) -> None:
        self.turn.record(event)
        self.context.state = self.turn.state
        self.context.run = self.turn.run(self.run)

    @property
    def run(self) -> int:
        return self.context.run.number

    def perform(self, effect: Effect, value: str) -> None:
        context, stated = self.context, self.context.stamp.stated
        about = fill(context, effect.about)
        details = {name: fill(context, text) for name, text in effect.details.items()}
        if effect.opens:
            kind = Kind(effect.opens)
            subject = about or context.name(kind)
            self._open(kind, subject, custody.before_opening(context, kind, subject, details))
            if kind is Kind.CRANKED:
                self.moved.append(subject)
        elif effect.closes:
            self._close_named(Kind(effect.closes), about)
        elif effect.releases:
            self._release(fill(context, effect.releases))
        elif effect.moves:
            point = context.station.point[fill(context, effect.moves)]
            custody.before_moving(context, point)
            self.moved.append(point.name)
        elif effect.issues:
            self._issue(effect.issues)
        elif effect.in_hand:
            self._in_hand(effect.in_hand, details)
        elif effect.diary:
            self._record(events.DiaryNoted(self.run, fill(context, effect.diary), stated))
        elif effect.private_number:
            self._private_number(value, effect.private_number == "given", details)
        else:
            counter = fill(context, effect.reading)
            self._record(events.CounterRead(self.run, counter, value, details.get("reason", "")))

    def authorise(self, way: ways.Way) -> None:
        """Make the movement live. The safeguards have already judged it."""
        context, layout = self.context, self.context.layout
        details = {
            "train": context.name("train"),
            "route": layout.name,
            "signal": layout.signal.name,
            "line": layout.line.name,
            "section": layout.signal.section if layout.reception or layout.departure else "",
            "direction": layout.signal.direction,
            "way": way.value,
            "way_words": ways.WAY_WORDS[way],
            "passage": str(layout),
            "cleared": "yes" if way is ways.Way.SIGNAL or ways.own_signal_is_off(context) else "",
            "under": ", ".join(failures.on_route(context.state, layout)),
        }
        self._open(Kind.MOVEMENT, context.name("movement"), details)

    def _open(self, kind: Kind, subject: str, details: dict[str, str]) -> None:
        """Open an item, or add to the details of one that is open."""
        state = self.turn.state
        known = state.item(kind, subject)
        details = known.details | details if known else details
        if lacking := _DETAILS[kind] - details.keys():
            raise Unguarded(f"An open item of kind {kind} needs {', '.join(sorted(lacking))}.")
        if known is None:
            item = Item(kind, subject, details, state.last_item + 1, self.context.stamp, self.run)
            self._record(events.ItemOpened(self.run, item))
        elif known.details != details:
            item = replace(known, details=details)
            if known in self.opened:
                self.opened.remove(known)
            else:
                self.closed.append(known)
            self._record(events.ItemAmended(self.run, item))
        else:
            return
        self.opened.append(item)

    def _close_named(self, kind: Kind, about: str) -> None:
        subject = about or self.context.name(kind)
        # One reconnection notice ends both the failure and the disconnection made to mend it.
        kinds = (kind, Kind.DISCONNECTION) if kind is Kind.FAILURE else (kind,)
        items = [item for each in kinds if (item := self.turn.state.item(each, subject))]
        if kind is Kind.MOVEMENT and not items:
            raise Unguarded("The procedure ends a movement that was never authorised.")
        for item in items:
            custody.before_closing(self.context, item)
            self._close(item)

    def _close(self, item: Item) -> None:
        context = self.context
        cancelled = item.kind is Kind.MOVEMENT and not context.answered("train_complete")
        how = "cancelled" if cancelled else "ended"
        self._record(events.ItemClosed(self.run, item, how, context.stamp.stated))
        self.closed.append(item)
        if cancelled:
            for paper in filter(None, item["papers"].split(", ")):
                form, _, serial = paper.partition(" No. ")
                self._record(events.AuthorityCancelled(self.run, form, serial, item["train"]))
        if item.kind is Kind.HANDLE:
            for loose in failures.cranked_and_loose(context.station, context.state, item.subject):
                self._close(loose)
        if item.kind is Kind.CLAMP:
            self.released.append(item["point"])
            if not any(context.state.all(Kind.CLAMP)):
                for keys in list(context.state.all(Kind.KEYS)):
                    self._close(keys)

    def _release(self, name: str) -> None:
        """Once a point is free, the record no longer vouches for where it was cranked to."""
        custody.before_releasing(self.context, name)
        state = self.turn.state
        cranked = state.item(Kind.CRANKED, name)
        collar = state.item(Kind.CAP, f"point {name}") if cranked else None
        for item in (*failures.clamps_on(state, self.context.station.point[name]), cranked, collar):
            if item:
                self._close(item)

    def _issue(self, name: str) -> None:
        context = self.context
        form, movement = context.edition.library.forms[name], context.movement
        if form.is_authority and context.stamp.stated:
            raise Refused("Work entered late never issues an authority.")
        if form.ways and not (
            movement and movement.run == self.run and movement["way"] in form.ways
        ):
            raise Unguarded(f"{form.form} is issued only for a movement that it authorises.")
        if form.needs and not context.item(Kind(form.needs)):
            raise Unguarded(f"{form.form} is issued only while a {form.needs} item is open.")
        serial = f"{context.state.serials.get(form.form, 0) + 1:04}"
        copied = form.is_authority and (form.guide or context.station.authorities == "book-leaf")
        self._record(
            events.PaperIssued(
                run=self.run,
                form=form.form,
                serial=serial,
                authority=form.is_authority,
                to_printer=form.printed and not copied,
                train=context.name("train"),
                sheet=fill_form(context, form, serial),
            )
        )
        if form.ways and movement:
            papers = ", ".join(filter(None, (movement["papers"], f"{form.form} No. {serial}")))
            self._open(movement.kind, movement.subject, {"papers": papers})

    def _in_hand(self, medium: str, details: dict[str, str]) -> None:
        context = self.context
        form, serial = (details["form"], "") if "form" in details else context.run.paper
        if medium == "no-print":
            self._record(events.PrintCalledOff(self.run, form, serial))
        else:
            leaf, train, stated = (
                details.get("leaf", ""),
                context.name("train"),
                context.stamp.stated,
            )
            self._record(events.PaperInHand(self.run, form, serial, train, medium, leaf, stated))

    def _private_number(self, number: str, given: bool, details: dict[str, str]) -> None:
        context = self.context
        last = context.state.last_private_number
        if given and not context.stamp.stated and last and int(number) == int(last):
            raise Refused(
                f"{number} is the same as the last Private Number given. Cancel it on the sheet, "
                "sign, and take the next one (BWM 3.13)."
            )
        self._record(
            events.PrivateNumberRecorded(
                run=self.run,
                number=number,
                words=inputs.in_words(number),
                given=given,
                party=details.get("party", ""),
                purpose=details.get("purpose", ""),
                train=context.name("train"),
                stated=context.stamp.stated,
            )
        )
