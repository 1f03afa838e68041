"""Puts what follows from each answer beside it, so that the reader need never look back."""

from dataclasses import replace
from itertools import takewhile

from assistant.papers.cards.rows import Action, Guard, Row, Test


def put_beside_answers(rows: list[Row]) -> None:
    for at, row in enumerate(rows):
        for value in row.options.keys() - row.actions.keys():
            row.actions[value] = _action(row, value, rows[at + 1 :])
    for at, row in enumerate(rows):
        if (row.branch or row.leaves) and _is_said_above(row, rows[:at]):
            row.hidden = True
        elif not row.guard.when and len(tests := row.guard.tests) == 1:
            if _is_sure(tests[0], row, rows, wanted=False):
                row.guard = Guard()
                row.hidden = row.is_head and not row.each
        elif len(row.guard.when) == 1:
            left = tuple(test for test in row.guard.when[0] if not _is_sure(test, row, rows))
            row.guard = replace(row.guard, when=(left,) if left else ())
            row.hidden = row.is_head and not (row.guard or row.each)


def _asks(row: Row, fact: str) -> bool:
    return any(each.step.asks == fact for each in (row.branch.every_row() if row.branch else [row]))


def _action(question: Row, value: str, below: list[Row]) -> Action:
    fact = question.step.asks
    loop = next((head for head in reversed(question.within) if head.each), None)
    if loop:
        below = [row for row in below if loop in row.within]

    def applies(row: Row) -> bool:
        guards = (each.guard for each in (*row.within, row) if each not in question.within)
        return not any(guard.fails(fact, value) for guard in guards)

    ahead = list(filter(applies, below))
    if not ahead:
        return Action()
    for at, row in enumerate(ahead):
        if _asks(row, fact) and not row.branch:
            break
        only = row.guard.left_after(fact, value)
        if (
            only is None
            or not (row.branch or row.leaves)
            or not {*row.within} <= {*question.within}
        ):
            continue
        # Another wording of the same question may stand between them.
        tested = {test.fact for test in row.guard.tests}
        if not all(each.guard and each.step.asks in tested for each in ahead[:at]):
            return Action(then=_unless_next(ahead[0], below), later=row)
        rest = below[below.index(row) + 1 :]
        then = next(iter(rest if _asks(row, fact) else ahead[at + 1 :]), None)
        return Action(row, only, then) if then or not rest or row.leaves else Action()
    return Action(then=_unless_next(ahead[0], below))


def _unless_next(row: Row, below: list[Row]) -> Row | None:
    return None if row is below[0] else row


def _is_said_above(row: Row, above: list[Row]) -> bool:
    """Whether each answer that calls for the row already sends the reader there, or away."""

    def is_said(test: Test, *, wanted: bool) -> bool:
        askers = [each for each in just_above if _asks(each, test.fact)]
        askers = askers or [each for each in above if _asks(each, test.fact)]
        actions = [
            action
            for each in askers
            for value, action in each.actions.items()
            if (value in test.values) == wanted
        ]
        return (
            all(each.options or (each.branch and each.leaves) for each in askers)
            and not any(each.step.among and not wanted for each in askers if each.options)
            and any(action.branch is row for action in actions)
            and all(action.branch is row or goes_past(action) for action in actions)
        )

    def goes_past(action: Action) -> bool:
        return action.leaves or bool(action.then and action.then not in (*above, row))

    def is_unasked(test: Test) -> bool:
        return (
            test.of_answer and bool(just_above) and not any(_asks(r, test.fact) for r in just_above)
        )

    guard = row.guard
    tested = {test.fact for test in guard.tests}
    shown = (each for each in reversed(above) if not each.hidden)
    just_above = list(takewhile(lambda each: each.options and each.step.asks in tested, shown))
    if guard.when:
        said = [any(is_said(test, wanted=True) for test in way) for way in guard.when]
        # A way out has been taken already, at any earlier question that calls for it.
        past = [bool(row.step.end) and all(map(is_unasked, way)) for way in guard.when]
        return any(said) and all(map(max, said, past))
    return len(guard.tests) == 1 and is_said(guard.tests[0], wanted=False)


def _is_sure(test: Test, row: Row, rows: list[Row], *, wanted: bool = True) -> bool:
    """Whether every other answer has taken the reader past this row, or off the card."""
    at = rows.index(row)
    question = next((each for each in reversed(rows[:at]) if _asks(each, test.fact)), None)
    if not (question and question.options and test.of_answer) or question.guard != Guard():
        return False
    if (wanted and question.step.among) or not {*question.heads} <= {*row.heads}:
        return False
    start = rows.index(question)

    def goes_past(action: Action) -> bool:
        return action.leaves or bool(action.then and rows.index(action.then) > at)

    others = (
        action for value, action in question.actions.items() if (value in test.values) != wanted
    )
    arrives_unasked = any(
        action.then and start < rows.index(action.then) <= at and not action.leaves
        for each in rows[:start]
        for action in each.actions.values()
    )
    return all(map(goes_past, others)) and not arrives_unasked
