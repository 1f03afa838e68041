"""All that is to be agreed of a station, in order."""

from collections.abc import Iterable, Mapping

from assistant.papers.review.changes import changed
from assistant.papers.review.general import general_topics
from assistant.papers.review.routes import route_words
from assistant.papers.review.topic import Fact, Topic, Weight
from procedures.models.rules import RuleSet
from procedures.models.station import Station
from procedures.reader.problems import Problem, fold
from procedures.reader.yard_review import routes_in_doubt, stopping_routes, unusable_routes


def rule_set_of(station: Station, rule_sets: Mapping[str, RuleSet]) -> RuleSet:
    """A former edition may name a rule set of the station's own, whose file has since gone."""
    name = next((name for name in rule_sets if fold(name) == fold(station.rule_set)), None)
    return rule_sets[name] if name else RuleSet(title="NOT FOUND")


def to_review(
    station: Station,
    rule_sets: Mapping[str, RuleSet],
    before: Station | None = None,
    notes: Iterable[Problem] = (),
) -> list[Topic]:
    """With `before`, only what differs from that. Both are as their files have them."""
    topics = _topics(station, rule_sets)
    if before:
        topics = changed(_topics(before, rule_sets), topics, _edited_routes(before, station))
    checks = (stopping_routes, routes_in_doubt, unusable_routes)
    said_on_routes = {finding.cause for check in checks for finding in check(station)}
    noted = tuple(
        Fact("Note", str(note), weight=Weight.CAUTION)
        for note in notes
        if note.cause not in said_on_routes
    )
    if noted:
        topics.insert(len(topics) if before else 0, Topic("Notes on the file", "", noted))
    return topics


def _edited_routes(before: Station, station: Station) -> set[str]:
    # As text, so that the order of a route's points counts.
    return {each.name for each in station.routes if repr(each) != repr(before.route.get(each.name))}


def _topics(station: Station, rule_sets: Mapping[str, RuleSet]) -> list[Topic]:
    rule_set = rule_set_of(station, rule_sets)
    routes = (words.topic for words in route_words(station, rule_set))
    return [*general_topics(station, rule_set), *routes]
