"""The yards that runs leave behind them, and the runs that can come next in each."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import partial

from assistant.checking.state_key import StateKeys
from assistant.checking.walker import Move, Walker
from assistant.engine.items import Kind


class FollowOn:
    def __init__(self, walker: Walker, keys: StateKeys) -> None:
        self._walker, self._keys = walker, keys
        self._fullest: dict[Hashable, Move] = {}

    def __len__(self) -> int:
        return len(self._fullest)

    def note(self, move: Move) -> None:
        """Keep, for each kind of lone failure or live movement, the yard with most left in it."""
        state = move.state
        failures = list(state.all(Kind.FAILURE, Kind.DISCONNECTION))
        if len(failures) > 1 or not state.items:
            return
        marks = list(state.all(Kind.MOVEMENT)) or failures or state.items.values()
        kind = frozenset(self._keys.item(item, plain=True) for item in marks)
        fullest = self._fullest.get(kind)
        if fullest is None or len(state.items) > len(fullest.state.items):
            self._fullest[kind] = move

    def next_runs(self, procedures: Iterable[str]) -> Iterator[Callable[[], Move]]:
        """The ending of each kind of open item, and each procedure that such an item bears on."""
        walker = self._walker
        by_size = sorted(self._fullest.values(), key=lambda move: len(move.state.items))
        # Every procedure is started in two: the barest with a live movement, the fullest without.
        for_all = [move for move in by_size if move.authorised][:1]
        for_all += [move for move in by_size if not move.authorised][-1:]
        for move in self._fullest.values():
            state, trail = move.state, move.trail
            live = list(state.all(Kind.MOVEMENT))
            items = {item.kind.value: item for item in live or state.items.values()}
            for item in items.values():
                yield partial(walker.start_ending, state, item, trail.then(f"Then end: {item}"))
            for name in procedures:
                procedure = walker.edition.menu[name]
                bears = items.keys() & {*procedure.follows, *procedure.ends}
                if bears or any(move is each for each in for_all):
                    yield partial(walker.start, state, name, trail.then(f"Then start {name}"))
