"""The movements and the bad news of a station, found by trying each shipped question's answers."""

from dataclasses import dataclass, replace
from functools import cache

from assistant.engine.checklist.next_step import LATE
from assistant.engine.railway.overlaps import chart_name
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.laws.office import Job, Office

JUNCTION = "junction"
"""Its catalogue takes long to make, so its tests are among the slow ones."""
SMALL_STATIONS = [name for name in PRACTICE_STATIONS if name != JUNCTION]


@dataclass(frozen=True)
class Entry:
    job: Job
    sort: tuple
    """Entries are drawn sort by sort, so that a rare sort is not lost among the common ones."""
    gear: frozenset
    """The names that it bears on."""
    route: str = ""
    news: frozenset = frozenset()
    """Keys of `Office.restrictions`."""


def explore(office):
    """A run for each answer. One that changes nothing is not tried for other gear."""
    tried, idle, seen_through = set(), set(), set()

    def ends_as_another_did(walk):
        ending = walk.step and walk.step.asks == "train_complete" and (walk.way, walk.route)
        is_known = ending in seen_through
        seen_through.update([ending] if ending else [])
        return is_known

    runs = [(office.work(Job(procedure)), 0) for procedure in office.edition.menu]
    for finished, fork in runs:
        yield finished
        for walk in finished.moments()[fork:]:
            step = walk.step
            for value in step.choices if step else ():
                run = walk.office.state.runs[walk.run]
                answer = (step.id, value, LATE in run.facts)
                key = (step.from_list and run.stage.procedure, step.subject or step.text, answer)
                if key in tried or answer in idle or value == walk.answer():
                    continue
                tried.add(key)
                other = replace(walk, job=walk.job.saying({office.topic(step): value}))
                other = other.give(other.answer()).finish(until=ends_as_another_did)
                runs.append((other, len(walk.said)))
                if not step.from_list and _changes_nothing(value, other, finished):
                    idle.add(answer)


def _changes_nothing(value, walk, routine):
    """A No that ends the run will do so for all gear. Another answer may not."""
    no_news = walk.office.restrictions.keys() <= routine.office.restrictions.keys()
    return no_news and (walk.way == routine.way or (value == "no" and not walk.way))


class Catalogue:
    def __init__(self, name):
        self.office = Office.at(name)
        self.movements, self.news = [], []
        self.restrictions = []
        """Each that some run can record, as the judge reads it."""
        walks = list(explore(self.office))
        steps = (step for walk in walks for step, _ in walk.said)
        self.methods = sorted({m for step in steps if step.asks == "method" for m in step.choices})
        for walk in walks:
            self._enter(walk)

    def _enter(self, walk):
        # A list may run in another order once something has failed, so each choice is kept.
        chosen = {self.office.topic(step): value for step, value in walk.said if step.from_list}
        job, told = walk.job.saying(chosen), walk.up_to_its_news().office
        if walk.permitted:
            gear = self._gear(chosen.values(), walk.route)
            self.movements.append(Entry(job, (job.procedure, walk.way), gear, walk.route))
        if news := frozenset(told.restrictions):
            sort = tuple(sorted((thing.sort, fault) for thing, fault in news))
            gear = frozenset(thing.name for thing, _ in news) - {""}
            self.news.append(Entry(job, sort, gear, walk.route, news))
            known = {(each.thing, each.fault) for each in self.restrictions}
            heard = told.railway.restrictions
            self.restrictions += [each for each in heard if (each.thing, each.fault) not in known]

    def _gear(self, chosen, route_name):
        station, names = self.office.station, set(chosen)
        if route := station.route.get(route_name):
            names |= {chart_name(route), route.signal, route.line, *route.positions, *route.gates}
        for signal in [station.signal[name] for name in names if name in station.signal]:
            side = (signal.section, signal.direction)
            names |= {s.name for s in station.signals if (s.section, s.direction) == side}
            names |= {signal.section, *signal.gates}
        return frozenset(names)


catalogue = cache(Catalogue)
