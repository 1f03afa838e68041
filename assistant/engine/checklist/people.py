"""The people whom the SM can post, or send with a train: those known, or one added by name."""

from itertools import chain, count

from assistant.engine import inputs
from assistant.engine.items import Item, Kind
from assistant.engine.refusal import Refused
from assistant.engine.state import State

MOST_OFFERED = 9
_EXAMPLES = ("Ram Lal", "Shyam Singh")
_ANSWERS = frozenset({"yes", "no", "none", "nil", "ok", "done"})


def _bare(name: str) -> str:
    return "".join(c for c in name.casefold() if c.isalnum() or not c.isascii())


def post_of(state: State, name: str) -> Item | None:
    return next((p for p in state.all(Kind.POSTED) if _bare(p["person"]) == _bare(name)), None)


def free(state: State) -> list[str]:
    """Those known who are not posted, the latest first. Each can be chosen by its number."""
    return [name for name in reversed(state.people) if not post_of(state, name)][:MOST_OFFERED]


def example(state: State) -> str:
    names = chain(free(state), _EXAMPLES, (f"Pointsman {number}" for number in count(3)))
    return next(name for name in names if not post_of(state, name))


def chosen(state: State, typed: str, post: str = "") -> str:
    """The person that was meant, unless the record has them posted somewhere other than `post`."""
    name = inputs.text(typed)
    name = {str(number): each for number, each in enumerate(free(state), 1)}.get(name, name)
    if sum(map(str.isalpha, name)) < 2 or name.casefold() in _ANSWERS:
        raise Refused(f"{name[:20]!r} is not a name. Type the person's name in full.")
    if (held := post_of(state, name)) and held.subject != post:
        raise Refused(f"{held}, and cannot be in two places. Name someone else.", held)
    return next((known for known in state.people if _bare(known) == _bare(name)), name)
