"""Blank checklists for one station, as cards, for the day that the terminal is dead."""

from assistant.engine.edition import Edition
from assistant.papers.cards.card_set import card_set
from assistant.papers.cards.route_table import route_table
from procedures.models.flow import GROUP_TITLES
from procedures.models.sheet import Block, Card, CardRow, Clause, Sheet

AID = "An aid only. The rule book and the station's working rules govern."
HOW = (
    "Work down the card, and tick each step. An answer with nothing after it means: go on. Skip a "
    'step whose "If" is not so, with the barred steps below it. Write times in the diary.'
)


def blank_checklist(edition: Edition, procedure: str) -> Sheet:
    """Its card, the route table, and the cards of its branches."""
    chapter = card_set(edition)[procedure]
    blocks = (chapter.card, *route_table(edition), *chapter.branches)
    return _sheet(edition, f"Checklist: {chapter.card.title}", blocks)


def whole_set(edition: Edition) -> Sheet:
    """The index, each quick-reference card with the route table, and the rest in number order."""
    chapters = card_set(edition).values()
    cards = {card.number: card for each in chapters for card in (each.card, *each.branches)}
    blocks: list[Block] = [_index(edition)]
    table = route_table(edition)
    for card in cards.values():
        blocks += [card, *table] if card.alone else [card]
    if not any(card.alone for card in cards.values()):
        blocks += table
    return _sheet(edition, "Checklists", tuple(blocks))


def _sheet(edition: Edition, title: str, blocks: tuple[Block, ...]) -> Sheet:
    station = edition.station
    return Sheet(title=title, railway=f"{station.name} ({station.code})", blocks=blocks, footer=f"{HOW} {AID}")


def _index(edition: Edition) -> Card:
    chapters = card_set(edition)
    groups: dict[str, list[CardRow]] = {title: [] for title in GROUP_TITLES.values()}
    for name, chapter in chapters.items():
        cover = edition.library.covers[name]
        group = GROUP_TITLES[cover.group] if cover.says else "Reached from other cards"
        row = CardRow(kind="step", number=chapter.card.number, text=cover.says or cover.title)
        groups.setdefault(group, []).append(row)
    rows = (
        row
        for title, members in groups.items()
        if members
        for row in (CardRow(kind="heading", text=title), *members)
    )
    return Card(number="0", title="Index", rows=tuple(rows), alone=True)
