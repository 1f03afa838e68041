"""Compares two tellings of one story. Each comparison says whether anything was permitted."""

from itertools import groupby
from textwrap import fill

from tests.laws.exceptions import is_relieved
from tests.laws.office import spelt
from tests.laws.terms import DUTIES, NOT_PRECAUTIONS, OF_THE_WHOLE_ROUTE, SIGHTINGS, STRICTER


class Breach(AssertionError):
    """Tells what the stories share, and then how each goes on."""

    def __init__(self, what, **walks):
        stories = {title: walk.office.story for title, walk in walks.items()}
        one, other = min(stories.values()), max(stories.values())
        starts = (n for n, line in enumerate(one) if line.startswith(("Start", "End:")))
        shared = one[: max(n for n in starts if one[:n] == other[:n])]
        parts = [
            f"--- {title.replace('_', ' ')} ---\n{told(story[len(shared) :])}"
            for title, story in stories.items()
        ]
        super().__init__("\n".join(filter(None, [what, told(shared), *parts])))


def told(story):
    """A story as text. Answers are run together, and one that is not shown was yes."""
    paragraphs = []
    for answers, group in groupby(story, lambda line: line.startswith(" ")):
        lines = list(group)
        paragraphs += ["    " + ", ".join(map(str.strip, lines))] if answers else lines
    return "\n".join(fill(text, 100, subsequent_indent="    ") for text in paragraphs)


def precautions(walk):
    """Those before the last permission. A list or free text only names something.

    Of a procedure that the run has left, such as a vain try of the signal, only the duties count.
    """
    moments = walk.moments()[: walk.permissions[-1] + 1]
    last = moments.pop().stages
    steps = (m.step for m in moments if m.stages == last or m.step.asks in DUTIES)
    return {
        walk.office.topic(step)
        for step in steps
        if not (step.from_list or step.entry_type == "text" or step.asks in NOT_PRECAUTIONS)
    }


def spared(wanted, taken, railway):
    """The wanted precautions that were not taken, and that nothing stands in for."""
    asked, ends = {asks for asks, _ in taken}, railway.station.point_of_end

    def is_met(precaution):
        asks, gear = precaution
        stricter = (of for other, of in taken if other in STRICTER.get(asks, ()))
        return is_relieved(precaution, railway, asked) or any(
            gear in ("", of, of in ends and ends[of].name) for of in stricter
        )

    return ", ".join(sorted(spelt(each) for each in {*wanted} - {*taken} if not is_met(each)))


def no_easier(done=(), **stories):
    """The first walk gets nothing that the second is refused, and is spared no precaution.

    `done` is what the first walk's story has already asked, in other runs.
    """
    walk, other = stories.values()
    if (walk.permitted and not other.permitted) or (walk.moves and not other.moves):
        raise Breach("A movement is permitted that is otherwise refused.", **stories)
    if walk.permitted and walk.method == other.method and not walk.refusal:
        railway = walk.moments()[walk.permissions[-1]].office.railway
        posted = (("person_posted", signal) for signal in railway.posts)
        too = [(step.also, "") for step, _ in walk.said if step.also in OF_THE_WHOLE_ROUTE]
        if lacking := spared(precautions(other), [*walk.topics, *too, *done, *posted], railway):
            raise Breach(f"A movement is spared: {lacking}.", **stories)
    return other.permitted


def has_seen(part, walk, since=0):
    """Private Numbers are also exchanged for things other than gates."""
    gates = walk.office.station.gate
    return any(
        asks in SIGHTINGS[part] and (part != "gate" or of in gates)
        for asks, of in walk.topics[since:]
    )
