"""Shipped procedures with one safety step taken out, or put off until after the issue."""

from dataclasses import replace

from assistant.checking.proofread import all_steps
from assistant.checking.walker import BadPath, Walker
from assistant.engine.checklist.evidence import EVIDENCE
from assistant.engine.edition import Edition
from assistant.engine.railway.observations import CHECKS
from tests.checking.stations import shipped
from tests.checking.stories import witnesses

RELIED_ON = {"clamp", "cranked", "handle", "seal", "cap", "posted", "rear-advised"}
NEVER = ({"never": ("asked",)},)
MOST_STARTS = 25
LONGEST = 300


def questions():
    """Each question of the library, by its id in the file that holds it."""
    library, found = shipped(), {}
    for shelf in (library.procedures, library.parts):
        for name, part in shelf.items():
            seen = []
            for step in all_steps(part.steps):
                if step.question:
                    seen.append(step.asks)
                    count = seen.count(step.asks)
                    found[f"{name}.{step.asks}" + (f".{count}" if count > 1 else "")] = step
    return found


def is_safety_step(step):
    judged = step.asks in CHECKS.keys() - {"signal_cleared"} | EVIDENCE
    relied_on = any(effect.opens in RELIED_ON or effect.releases for effect in step.effects)
    return judged or relied_on or bool(step.authorises)


def removed(program, step):
    """The step keeps its place and is never asked, so that a run can be taken up part way."""
    gone = step.model_copy(update={"when": NEVER})
    return tuple(replace(node, step=gone) if node.step is step else node for node in program)


def put_off(program, step, at):
    """As `removed`, but asked after each later issue, or else after the last record."""
    later = [(i, node) for i, node in enumerate(program) if i > at and not node.loops]
    issues = [
        i + 1 for i, node in later if node.step.authorises or node.step.checks == "seen-clear"
    ]
    records = [i + 1 for i, node in later if any(e.closes or e.opens for e in node.step.effects)]
    places = issues or records[-1:] or [len(program) - 1]
    around = [node for node in program[:at] if node.skip_to > at]
    program, nest = list(removed(program, step)), [*around, program[at]]
    for place in reversed(places):
        program = [_shifted(node, place, len(_laid(nest, place))) for node in program]
        program[place:place] = _laid(nest, place)
    return tuple(program)


def _laid(nest, start):
    """A step with the conditions and any loop around it, numbered from `start`."""
    loops = [i for i, node in enumerate(nest) if node.step.for_each]
    end = start + len(nest)
    nodes = [
        replace(node, skip_to=end + any(i <= loop for loop in loops)) for i, node in enumerate(nest)
    ]
    return nodes + [replace(nest[i], skip_to=0, repeat_from=start + i + 1) for i in loops]


def _shifted(node, place, by):
    return replace(
        node,
        skip_to=node.skip_to + by * (node.skip_to > place),
        repeat_from=node.repeat_from + by * (node.repeat_from > place),
    )


class Mutant(Edition):
    def __init__(self, edition, procedure, program):
        vars(self).update(vars(edition), yard=edition.yard, _authorising={}, _kinds_ended={})
        self._programs = edition._programs | {procedure: program}


def first_fault(step, *, moved):
    """What the checker finds with the step mutated, starting one answer before it."""
    for edition, act, place in _starts(step):
        run = place.context.run
        runs = place.context.state.runs.values()
        further_on = (each for each in runs if each.cursor.index > run.cursor.index)
        if moved and any(each.stage.procedure == run.stage.procedure for each in further_on):
            continue  # The mutant renumbers the steps, so that run would lose its place.
        program = edition.program(run.stage.procedure)
        mutated = put_off(program, step, run.cursor.index) if moved else removed(program, step)
        walker = Walker(Mutant(edition, run.stage.procedure, mutated))
        try:
            _walk_on(walker, getattr(walker, act.func.__name__)(*act.args))
        except BadPath as fault:
            return fault
    return None


def _walk_on(walker, move):
    while move.place and move.trail.length < LONGEST:
        move = walker.answer(move.place, move.place.answers()[0])


def _starts(step):
    """A spread of the ways that the step was reached, at every station that reaches it."""
    for witness in witnesses():
        ways = list(witness.ways_to[id(step)].values())
        for act, place in ways[:: len(ways) // MOST_STARTS + 1]:
            yield witness.edition, act, place
