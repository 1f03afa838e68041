"""Puts on record what an answer brings about."""

from dataclasses import dataclass, field

from assistant.engine import events, inputs
from assistant.engine.checklist import authorising, bad_news, evidence, traps
from assistant.engine.checklist.expressions import fill
from assistant.engine.checklist.forms import fill_form
from assistant.engine.checklist.ledger import Ledger
from assistant.engine.items import Item, Kind
from assistant.engine.railway import custody, things
from assistant.engine.railway.restrictions import NEED_NO_NOTICE, Duty
from assistant.engine.refusal import Refused, Unguarded
from procedures.models.flow import Effect


@dataclass(slots=True)
class Recorder(Ledger):
    moved: list[str] = field(default_factory=list)
    """The points that were worked."""

    def perform(self, effect: Effect, value: str, *, only_heard: bool = False) -> None:
        context, stated = self.context, self.context.stamp.stated
        about = fill(context, effect.about)
        details = {name: fill(context, text) for name, text in effect.details.items()}
        if effect.opens:
            self._open(Kind(effect.opens), about, details, only_heard)
        elif effect.closes:
            self._close_named(Kind(effect.closes), about)
        elif effect.withdraws:
            bad_news.withdraw(self, about, effect.withdraws)
        elif effect.discharges:
            bad_news.discharge(self, about, effect.discharges, details.get("fault", ""))
        elif effect.undoes:
            bad_news.undo(self, about, effect.undoes)
        elif effect.releases:
            self._release(fill(context, effect.releases))
        elif effect.moves:
            point = context.station.point[fill(context, effect.moves)]
            evidence.before_moving(context, point)
            self.moved.append(point.name)
        elif effect.issues:
            self._issue(effect.issues)
        elif effect.in_hand:
            self._in_hand(effect.in_hand, details)
        elif effect.diary:
            self.record(events.DiaryNoted(self.run, fill(context, effect.diary), stated))
        elif effect.private_number:
            self._private_number(value, effect.private_number == "given", details)
        else:
            counter = fill(context, effect.reading)
            self.record(events.CounterRead(self.run, counter, value, details.get("reason", "")))

    def _open(self, kind: Kind, about: str, details: dict[str, str], only_heard: bool) -> None:
        subject = about or self.context.name(kind)
        details = evidence.before_opening(self.context, kind, subject, details)
        if kind is Kind.FAILURE:
            bad_news.record_failure(self, subject, details, declared=not only_heard)
        elif kind is Kind.DISCONNECTION:
            bad_news.record_disconnection(self, subject, details)
        elif kind is Kind.IN_SECTION:
            bad_news.record_train_in_section(self, subject, details)
        else:
            self.open(kind, subject, details)
        if kind in (Kind.CLAMP, Kind.CRANKED):
            traps.note(self, self.context.station.point[details["point"]], details["position"])
        if kind is Kind.CRANKED:
            self.moved.append(subject)
        elif kind is Kind.POSTED and "person" in details:
            self.add_person(details["person"])

    def add_person(self, name: str) -> None:
        if name not in (*self.context.station.staff, *self.turn.state.people):
            self.record(events.PersonAdded(name))

    def _close_named(self, kind: Kind, about: str) -> None:
        context = self.context
        item = self._named(kind, about) if about else context.item(kind)
        if item is None:
            if kind is Kind.MOVEMENT:
                raise Unguarded("The procedure ends a movement that was never authorised.")
            return
        evidence.before_closing(context, item)
        if kind is Kind.MOVEMENT:
            authorising.end(self, item)
        elif kind in (Kind.FAILURE, Kind.DISCONNECTION):
            self._restore(item)
        else:
            self._close(item)

    def _named(self, kind: Kind, name: str) -> Item | None:
        """Of several with one subject: this train's, or the failure that this run opened."""
        context, state = self.context, self.turn.state
        if kind is Kind.FAILURE:
            own = (item for item in bad_news.failures_of(self, name) if item.run == self.run)
            return next(own, state.item(kind, name)) or state.item(Kind.DISCONNECTION, name)
        of_this_train = kind in (Kind.BLOCKED, Kind.IN_SECTION) and context.name("train")
        return self.find(kind, name, {"train_id": context.train.identity} if of_this_train else {})

    def _restore(self, failure: Item) -> None:
        state = self.turn.state
        for restriction in evidence.ending_with(self.context, failure):
            self.close(state.items[restriction.entry])
        reconnected = failure["fault"] not in NEED_NO_NOTICE
        if reconnected and not self.context.station.first_train_exception:
            awaited = dict.fromkeys(("up", "down"), failure.subject)
            self.record(events.FirstTrainsAwaited(self.run, awaited))

    def _close(self, item: Item) -> None:
        context = self.context
        self.close(item)
        if item.kind is Kind.HANDLE:
            for loose in custody.cranked_and_loose(context.railway, item.subject):
                self.close(context.state.items[loose.entry])
        if item.kind is Kind.POSTED and evidence.is_deserted(context):
            bad_news.undo(self, f"signal {item.subject}", Duty.STOP_SHOWN)

    def _release(self, name: str) -> None:
        """Once a point is free, the record no longer vouches for where it was cranked to."""
        context = self.context
        evidence.before_releasing(context, name)
        railway = context.railway
        point, cranked = context.station.point[name], railway.cranked.get(name)
        # As first released, this takes a cranked point's collar off too. Shipped flows say so.
        uncollars = context.may_predate_the_judge and cranked and not railway.is_disconnected(point)
        collar = railway.caps.get(things.point(name)) if uncollars else None
        for each in (*railway.clamps_on(point), cranked, collar):
            if each:
                self._close(context.state.items[each.entry])

    def _issue(self, name: str) -> None:
        context = self.context
        form, movement = context.edition.library.forms[name], context.state.movement_of(self.run)
        if form.is_authority and context.stamp.stated:
            raise Refused("Work entered late never issues an authority.")
        if form.ways and not (movement and movement["way"] in form.ways):
            raise Unguarded(f"{form.form} is issued only for a movement that it authorises.")
        if form.needs and not context.item(Kind(form.needs)):
            raise Unguarded(f"{form.form} is issued only while a {form.needs} item is open.")
        serial = f"{context.state.serials.get(form.form, 0) + 1:04}"
        copied = form.is_authority and (form.guide or context.station.authorities == "book-leaf")
        self.record(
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
            self.amend(movement, {"papers": papers})

    def _in_hand(self, medium: str, details: dict[str, str]) -> None:
        context = self.context
        form, serial = (details["form"], "") if "form" in details else context.run.paper
        if medium == "no-print":
            self.record(events.PrintCalledOff(self.run, form, serial))
        else:
            leaf, train = details.get("leaf", ""), context.name("train")
            stated = context.stamp.stated
            self.record(events.PaperInHand(self.run, form, serial, train, medium, leaf, stated))

    def _private_number(self, number: str, given: bool, details: dict[str, str]) -> None:
        context, party = self.context, details.get("party", "")
        if not context.stamp.stated:
            self._check_not_repeated(number, party, given)
        self.record(
            events.PrivateNumberRecorded(
                run=self.run,
                number=number,
                words=inputs.in_words(number),
                given=given,
                party=party,
                purpose=details.get("purpose", ""),
                train=context.name("train"),
                stated=context.stamp.stated,
                train_id=context.train.identity,
            )
        )

    def _check_not_repeated(self, number: str, party: str, given: bool) -> None:
        state = self.turn.state
        if given and state.last_private_number and int(number) == int(state.last_private_number):
            raise Refused(
                f"{number} is the same as the last Private Number given. Cancel it on the sheet, "
                "sign, and take the next one (BWM 3.13)."
            )
        last, train = state.numbers_received.get(party, ("", ""))
        if not given and last and int(number) == int(last) and train != self.context.train.identity:
            raise Refused(
                f"{number} is the same as the last Private Number from {party}. Query it: they "
                "must cancel it, and give the next one on their sheet (BWM 3.13)."
            )
