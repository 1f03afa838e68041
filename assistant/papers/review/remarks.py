"""What a chart says in words. The station file has no key for it, so it is only shown."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType

from assistant.papers.review.topic import Fact, Topic, Weight

Remarks = Mapping[str, Sequence[str]]
"""By the route's name, or "" for the station as a whole."""
NO_REMARKS: Remarks = MappingProxyType({})
NOT_ENFORCED = "The program does NOT enforce this."


def with_remarks(topics: Sequence[Topic], remarks: Remarks) -> list[Topic]:
    """Those of a route with no topic have a topic of their own, so that none is lost."""
    left = {name: texts for name, texts in remarks.items() if texts}
    remarked = []
    for topic in topics:
        texts = left.pop(topic.route, ()) if topic.name == f"Route {topic.route}" else ()
        remarked.append(replace(topic, facts=(*_facts(texts), *topic.facts)))
    rest = tuple(fact for name, texts in left.items() for fact in _facts(texts, name))
    return [*remarked, Topic("The chart's remarks", "", rest)] if rest else remarked


def _facts(texts: Sequence[str], route: str = "") -> list[Fact]:
    lead = f"Of route {route}: " * bool(route)
    return [
        Fact("The chart says", f'{lead}"{text}" {NOT_ENFORCED}', lead + text, Weight.CAUTION)
        for text in dict.fromkeys(texts)
    ]
