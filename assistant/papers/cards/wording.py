"""A step's blanks and facts in words, for a reader who has no run to fill them from."""

import re
from functools import lru_cache

from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import ANSWERED, pieces, value_of
from assistant.engine.checklist.facts import FACTS
from assistant.engine.checklist.lists import LISTS
from assistant.engine.railway.movements import Way

BLANK = "________"
AT_THE_SITE = "At the site"

_NOUN = r"(?:(?:Last Stop|calling-on|Intermediate Block|Overlap|facing|crank) )?" + (
    r"(?:train|signal|route|points?|end|gate|handle|line|Starter|Outer|Warner)"
)
_NAMED = re.compile(rf"\b(?P<article>(?:the|an?|each) )?(?P<noun>{_NOUN}) \{{[^{{}}]*\}}", re.I)
"""`train {train}`, which on paper is `the train`."""

_BLANKS = {
    "route.extent": "the line, as far as the route table says",
    "route.adequate_distance": "for the adequate distance",
    "route.and_beyond": ", and for any adequate distance",
    "route.settings": "as in the route table",
    "route.signals_at_on": "the signal",
    "route.clamped_ends": "the clamped ends",
    "route.persons_posted": "one at each signal",
    "route.person_at_points": "one",
    "route.stops_at": "its first signal at ON",
    "route.last_line": "another line",
    "route.keep_at_on": "the Warner and the Starter",
    "route.precautions": "They are under the route table.",
    "route.last_stop": "This",
    "movement.papers": "the authority",
    "paper.recheck": "",
    "paper.form": "the form",
    "end.role": "facing or trailing",
    "line.protected_from": "in rear (on a single line, at both ends)",
    "line.turnout_speed": "(see under the route table)",
    "line.title": "the line",
    "point.wanted": "N/R (route table)",
    "point.ends": "each end",
    "point.fixed": "out of use, and fixed",
    "route.name": "the route",
    "control.title": "it",
    "control.ready": "given, or put back and locked",
    "control.cabin": "the other cabin",
    "counter.title": "panel's",
    "signal.outer_extent": (
        "up to the Starter (single line: for the adequate distance past the first facing points)"
    ),
    "signal.refuge": (
        "Set for a stabled load; else a goods train; else a loop, best one whose engine faces "
        "the incoming train."
    ),
    "signal.calling_on": "the calling-on signal",
    "section": "the other station",
    "section.in_rear": "the station in rear and the nominated station",
    "section.approach": "GR 8.03 requires",
    "neighbour-defect.station": "The station ahead",
    "neighbour-defect.signals": "a signal",
    "other_route": "the other route",
    "handle": "the crank handle",
    "handle.points": "its points",
    "handle.kept": "see under the route table",
    "gate.section": "the station beyond the gate",
    "movement.train": "the train",
    "failed_track": "that track",
    **dict.fromkeys(("gear", "failure", "failure.gear", "failure.subject"), "the gear"),
    **{name: f"the {name}" for name in ("train", "signal", "route", "point", "end", "gate")},
}
_KEPT_APART = ("other_route", "handle.points")
"""These mean other gear than the one in hand, so the noun before them will not do."""

_MEANINGS = {
    "route.panel_can_prove": "only the signal has failed, and the panel's proof is allowed",
    "route.needs_clamps": "any end is still to be clamped",
    "route.must_look": "no working track circuit shows the line clear",
    "route.shows_occupied": "the track is empty but shows occupied",
    "route.last_line": "the last train past this signal at ON went to another line",
    "route.needs_ticket": "the Last Stop signal is to be passed at ON",
    "movement.papers": "the train has a written authority",
    "route.signal_fit": "the signal itself is in order",
    "route.has_working_motor_point": "it is a motor point",
    "route.needs_advice": "the station in rear is not yet advised, and has to be",
    "signal.needs_advice": "it is an approach signal with no calling-on and no telephone",
    "route.may_need_more_clamps": "some of the route's points have failed",
    "needs.more": "this train's precautions have not all been checked",
    "route.no_running_through": (
        "its signal stays at ON, its overlap is unusable, or it takes a 1 in 8.5 goods loop"
    ),
    "movement.text": "the train is on its way",
}
DENIALS = {
    "route.must_look": "you have not just seen it for yourself",
    "route.may_need_more_clamps": "all or none of the route's points have failed",
    "signal.sets_routes": "the signal has no route of its own",
    "route.may_run_in": "the route has no adequate distance",
    "route.affected": "no failure affects the route",
    "movement.route": "the movement has no route",
    "route.slow_loop": "the route table gives the loop a turnout speed",
    "route.no_running_through": (
        "its signal is off, its overlap is usable, and it takes no 1 in 8.5 goods loop"
    ),
    "handle.loose": "its cranked points are clamped",
    "handle.with_st": "S&T do not hold it",
    "signal.posted": "nobody is posted there",
    "route.person_at_points": "nobody is posted at the points",
    "route.panel_proved": "the panel has not given its whole proof",
    "route.signal_is_off": "the route's own signal is at ON",
}
"""Where the engine's own words rest on a record that the paper has not got."""

_MEMBERS = {
    "route.ends_to_clamp": "end to be clamped (see route table)",
    "signal.with_outer": "failed signal, and its Outer if it has one",
}
SELF_EVIDENT = {
    *("route.tracks", "line.track_circuited", "route.has_working_motor_point", "paper.is_guide"),
    *("line.clamped_open", "line.cautions", "route.signal_is_off", "gate.train_near"),
}
"""The screen tests these to hide an answer that cannot be true. On paper, the answer says it."""


def fill(context: StepContext, template: str, given: dict[str, str]) -> str:
    text = given_in(template, given)
    for name in pieces(text)[1::2]:
        if name.startswith("station."):
            text = text.replace(f"{{{name}}}", str(value_of(context, name)))
    return _without_blanks(text)


@lru_cache(maxsize=2048)
def _without_blanks(text: str) -> str:
    text = text.replace("{signal.title} {", "signal {")
    text = re.sub(r" (No\. \{paper\.serial\}|\(\{(line\.description|end\.role)\}\))", "", text)
    parts = pieces(_NAMED.sub(_unnamed, text))
    text = "".join(_blank(part) if i % 2 else part for i, part in enumerate(parts))
    text = text.replace("the first screen", "the index").replace("the job card", "the route table")
    text = re.sub(r"\b([Tt]he) the\b", r"\1", text)
    return re.sub(r"(?<=[.?] )the\b", "The", text)


def given_in(template: str, given: dict[str, str]) -> str:
    parts = pieces(template)
    return "".join(given.get(p, f"{{{p}}}") if i % 2 else p for i, p in enumerate(parts))


def _unnamed(found: re.Match[str]) -> str:
    name = found[0].partition("{")[2][:-1]
    if name in _KEPT_APART:
        return f"{{{name}}}"
    noun = "end" if name == "end" else found["noun"]
    if noun.split()[0] not in ("Last", "Intermediate", "Starter", "Outer", "Warner"):
        noun = noun.lower()
    return f"{found['article'] or 'the '}{noun}"


def _blank(name: str) -> str:
    return "" if name.endswith(".cautions") else _BLANKS.get(name, "____")


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def fact_in_words(name: str, values: tuple[str, ...]) -> str:
    """A clause to follow "if"."""
    if name.startswith("needs.") and name not in _MEANINGS:
        return "it is not yet done for this train"
    plain = FACTS[name].meaning if name in FACTS else re.sub(r"[._]", " ", name)
    meaning = _MEANINGS.get(name, plain)
    if values == ("yes",):
        return meaning
    if values == ("no",):
        return DENIALS.get(name) or _denied(meaning)
    if values == (ANSWERED,):
        return f"the {meaning} is known"
    gear, _, aspect = name.partition(".")
    verb = "is worked by" if aspect == "worked_by" else "is"
    return f"the {gear} {verb} {' or '.join(value.replace('-', ' ') for value in values)}"


def _denied(meaning: str) -> str:
    for pattern, denial in (
        (r"\b(is|are|has|was) not\b", r"\1"),
        (r"\b(is|has) an? ", r"\1 no "),
        (r"\b(is|are|was|may|has(?= failed| been| to))\b", r"\1 not"),
    ):
        if re.search(pattern, meaning) and "," not in meaning:
            return re.sub(pattern, denial, meaning, count=1)
    return f"it is not so that {meaning}"


def in_brief(label: str) -> str:
    """Enough of an answer to know it again."""
    return re.split(r"[,;] ", label)[0]


def member_in_words(listing: str, way: str) -> str:
    """To follow "each"."""
    if listing == "route.ends_to_clamp" and way == Way.SIGNAL:
        return "end of a failed, cranked or disconnected point, and each end marked *"
    if listing == "route.ends_to_clamp" and way in (Way.WRITTEN, "{method}"):
        return "end of the route (see route table)"
    return _MEMBERS.get(listing) or LISTS[listing].meaning
