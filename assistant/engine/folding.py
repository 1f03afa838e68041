"""Which open items belong under which failure. It reads no judge, so the first screen can ask."""

from collections import defaultdict

from assistant.engine.items import Item, Kind
from assistant.engine.railway import things
from assistant.engine.railway.serving import Scope
from assistant.engine.railway.yard import Yard
from assistant.engine.state import State


def folded(yard: Yard, state: State) -> dict[str, list[Item]]:
    """By the key of each failure or disconnection. What serves two is under only one."""
    heads = list(state.all(Kind.FAILURE, Kind.DISCONNECTION))
    scopes = {head.key: Scope(yard, things.named(head.subject)) for head in heads}
    under: dict[str, list[Item]] = defaultdict(list)
    for item in state.open_items:
        if item.kind is Kind.KEYS:
            # They go with the clamps, which come before them.
            served = [h for h in heads if any(i.kind is Kind.CLAMP for i in under.get(h.key, ()))]
        else:
            served = [head for head in heads if _serves(item, scopes[head.key])]
        if served and not (item["stop"] or item["doubted"]):
            under[next((h for h in served if h.run == item.run), served[0]).key].append(item)
    return dict(under)


def _serves(item: Item, scope: Scope) -> bool:
    match item.kind:
        case Kind.CLAMP:
            return things.point(item["point"]) in scope.points
        case Kind.HANDLE | Kind.SEAL:
            return item.subject in scope.handles
        case Kind.CRANKED:
            return scope.has_collar_on(things.point(item["point"]))
        case Kind.CAP:
            return scope.has_collar_on(things.named(item.subject))
        case Kind.POSTED | Kind.REAR_ADVISED:
            return things.signal(item["signal"] or item.subject) in scope.signals
        case _:
            return False
