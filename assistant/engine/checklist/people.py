"""The people whom the SM can post, or send with a train: the staff, or one added by name."""

from itertools import chain, count

from assistant.engine import inputs
from assistant.engine.items import Item, Kind
from assistant.engine.refusal import Refused
from assistant.engine.state import State
from procedures.models.station import Station

MOST_OFFERED = 9
_EXAMPLES = ("Ram Lal", "Shyam Singh")
_ANSWERS = frozenset({"yes", "no", "none", "nil", "ok", "done"})


def _bare(name: str) -> str:
    return "".join(c for c in name.casefold() if c.isalnum() or not c.isascii())


def post_of(state: State, name: str) -> Item | None:
    return next((p for p in state.all(Kind.POSTED) if _bare(p["person"]) == _bare(name)), None)


def _known(state: State, station: Station) -> list[str]:
    """The station's staff as listed, then those added by name, the latest first."""
    listed = set(map(_bare, station.staff))
    return [*station.staff, *(name for name in reversed(state.people) if _bare(name) not in listed)]


def offered(state: State, station: Station) -> list[str]:
    """Each can be chosen by number. One who is posted keeps theirs, so that no number moves."""
    return _known(state, station)[: max(MOST_OFFERED, len(station.staff))]


def example(state: State, station: Station) -> str:
    names = chain(offered(state, station), _EXAMPLES, (f"Pointsman {n}" for n in count(3)))
    return next(name for name in names if not post_of(state, name))


def chosen(state: State, station: Station, typed: str, post: str = "") -> str:
    """The person that was meant, unless the record has them posted somewhere other than `post`."""
    name = inputs.text(typed)
    name = {str(n): each for n, each in enumerate(offered(state, station), 1)}.get(name, name)
    if sum(map(str.isalpha, name)) < 2 or name.casefold() in _ANSWERS:
        raise Refused(f"{name[:20]!r} is not a name. Type the person's name in full.")
    if (held := post_of(state, name)) and held.subject != post:
        raise Refused(f"{held}, and cannot be in two places. Name someone else.", held)
    return next((known for known in _known(state, station) if _bare(known) == _bare(name)), name)
