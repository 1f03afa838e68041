"""What an edit has changed, each change once, with the old words beside the new."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from difflib import ndiff

from assistant.papers.review.topic import Change, Fact, Topic, Weight

ABSENT = "(not there)"
_WHAT_FOLLOWS = Topic("What the edit does to these routes", "", ())


def changed(before: Sequence[Topic], now: Sequence[Topic], edited: Collection[str]) -> list[Topic]:
    """Only the routes in `edited` have a topic each. The rest are listed under what alters them."""
    old = {topic.name: topic for topic in before}
    general, routes = [], []
    shared: dict[Change, list[str]] = {}
    for topic in now:
        if (was := old.pop(topic.name, None)) is None:
            routes.append(replace(topic, status="NEW"))
        elif not (changes := tuple(_changes(was, topic))):
            continue
        elif not topic.route:
            general.append(replace(topic, status="CHANGED", changes=changes, facts=()))
        elif (name := topic.name.removeprefix("Route ")) in edited:
            routes.append(_edited_route(was, topic, changes))
        else:
            for change in changes:
                shared.setdefault(change, []).append(name)
    routes += (replace(topic, status="REMOVED", route="") for topic in old.values())
    general = [
        replace(topic, changes=tuple(_with_its_routes(each, shared) for each in topic.changes))
        for topic in general
    ]
    follows = tuple(replace(change, routes=tuple(names)) for change, names in shared.items())
    if general:
        general[-1] = replace(general[-1], changes=general[-1].changes + follows)
    elif follows:
        routes.append(replace(_WHAT_FOLLOWS, changes=follows))
    return [*general, *routes]


def _edited_route(was: Topic, topic: Topic, changes: tuple[Change, ...]) -> Topic:
    """An old sanction is read again, since it may now cover a shorter distance."""
    same = [fact for fact in topic.facts if fact in was.facts]
    return replace(
        topic,
        status="CHANGED",
        changes=changes,
        facts=tuple(fact for fact in same if fact.weight is Weight.SANCTION),
        unchanged=tuple(fact for fact in same if fact.weight is not Weight.SANCTION),
    )


def _with_its_routes(change: Change, shared: dict[Change, list[str]]) -> Change:
    """Takes out of `shared` each change that only says this one again."""
    echoes = [
        each
        for each in shared
        if each.about and change.about in (each.about, each.about.partition(" ")[2])
        if set() < _altered_words(each) <= _altered_words(change)
    ]
    return replace(change, routes=tuple(dict.fromkeys(n for e in echoes for n in shared.pop(e))))


def _altered_words(change: Change) -> set[str]:
    before, now = (re.findall(r"\w+", text) for text in (change.before, change.now))
    return {word for word in ndiff(before, now) if word[0] in "+-"}


def _changes(was: Topic, topic: Topic) -> Iterator[Change]:
    old, new = _keyed(was.facts), _keyed(topic.facts)
    for key in new | old:
        if old.get(key) != new.get(key):
            yield Change(key[0], old.get(key, ABSENT), new.get(key, ABSENT), about=key[1])
    # Points are listed in the order that the train meets them, and are clamped in that order.
    for label in dict.fromkeys(label for label, _ in new if topic.route):
        first, then = (
            ", ".join(key[1] for key in each if key[0] == label and key in old and key in new)
            for each in (old, new)
        )
        if first != then:
            yield Change(f"{label}, in order", first, then)


def _keyed(facts: Sequence[Fact]) -> dict[tuple[str, str], str]:
    keyed: dict[tuple[str, str], str] = {}
    for fact in facts:
        key = (fact.label, fact.about)
        keyed[key] = f"{keyed.get(key, '')} {fact.text}".lstrip()
    return keyed
