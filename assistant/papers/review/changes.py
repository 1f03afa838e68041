"""The topics that an edit has changed, each with the old words beside the new."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from assistant.papers.review.topic import Change, Fact, Topic

ABSENT = "(not there)"


def changed(before: Sequence[Topic], now: Sequence[Topic]) -> Iterator[Topic]:
    old = {topic.name: topic for topic in before}
    for topic in now:
        was = old.pop(topic.name, None)
        if was is None:
            yield replace(topic, status="NEW")
        elif changes := tuple(_changes(was, topic)):
            # A route is judged whole: an old sanction may now cover a shorter distance.
            same = tuple(fact for fact in topic.facts if topic.route and fact in was.facts)
            yield replace(topic, status="CHANGED", changes=changes, facts=same)
    yield from (replace(topic, status="REMOVED", route="") for topic in old.values())


def _changes(was: Topic, topic: Topic) -> Iterator[Change]:
    old, new = _keyed(was.facts), _keyed(topic.facts)
    for key in new | old:
        if old.get(key) != new.get(key):
            yield Change(key[0], old.get(key, ABSENT), new.get(key, ABSENT))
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
