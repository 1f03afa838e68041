"""Blank checklists for one station, as cards, for the day that the terminal is dead."""

from assistant.engine.edition import Edition
from assistant.papers.cards.chapter import card_numbers, chapter, chapters
from assistant.papers.cards.route_table import route_table
from procedures.models.flow import GROUP_TITLES
from procedures.models.sheet import Block, Card, CardRow, Sheet

AID = "An aid only. The rule book and the station's working rules govern."
HOW = (
    'Tick each step. Go straight on unless your answer says not. Skip a step whose "If" is not so.'
)


def blank_checklist(edition: Edition, procedure: str) -> Sheet:
    """Its card, the route table, and the cards of its branches."""
    own = chapter(edition, procedure)
    blocks = (own.card, *route_table(edition), *own.branches)
    return _sheet(edition, f"Checklist: {own.card.title}", blocks)


def whole_set(edition: Edition) -> Sheet:
    """The index, and then every card in number order."""
    cards = {card.number: card for c in chapters(edition) for card in (c.card, *c.branches)}
    table = route_table(edition)
    blocks: list[Block] = [_index(edition)]
    for card in cards.values():
        blocks += [card, *table] if card.alone else [card]
    if not any(card.alone for card in cards.values()):
        blocks += table
    return _sheet(edition, "Checklists", tuple(blocks))


def _sheet(edition: Edition, title: str, blocks: tuple[Block, ...]) -> Sheet:
    station = edition.station
    return Sheet(
        title=title,
        railway=f"{station.name} ({station.code})",
        blocks=blocks,
        footer=f"{HOW} {AID}",
    )


def _index(edition: Edition) -> Card:
    groups: dict[str, list[CardRow]] = {title: [] for title in GROUP_TITLES.values()}
    for name, number in card_numbers(edition).items():
        cover = edition.library.covers[name]
        group = GROUP_TITLES[cover.group] if cover.says else "Reached from other cards"
        row = CardRow(kind="step", number=number, text=cover.says or cover.title)
        groups.setdefault(group, []).append(row)
    rows = (
        row
        for title, members in groups.items()
        if members
        for row in (CardRow(kind="heading", text=title), *members)
    )
    return Card(number="0", title="Index", rows=tuple(rows))
