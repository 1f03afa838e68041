"""The review before going live, at a plain terminal: one route at a time."""

import click

from assistant.cli.output import screen_width
from assistant.cli.sign_on import ask
from assistant.desk import editions, review_progress
from assistant.desk.first_setup import Proposal
from assistant.desk.outbox import Outbox
from assistant.engine.refusal import Refused
from assistant.papers.review.fingerprint import fingerprint
from assistant.papers.review.lines import topic_lines
from assistant.papers.review.progress import Progress
from assistant.papers.review.sheet import review_sheet
from assistant.papers.review.topic import Topic, Weight
from assistant.papers.review.topics import to_review
from assistant.papers.wrapping import printable

_WORDS = ("yes", "no", "back", "list", "pdf", "print", "stop")
_QUESTION = f"Does this agree with the working rules? ({', '.join(_WORDS)})"
_HOW = """\
Compare each screen with the working rules, and answer yes or no. Or type:
  back   to see the one before         list   to see what is left
  pdf    to save the sheet to sign     print  to print it
  stop   to leave. What you have agreed is kept."""


def review(proposal: Proposal) -> bool:
    """Whether all was agreed. What was agreed in an earlier try is not asked again."""
    home, station = proposal.home, proposal.station
    rule_sets = editions.library_at(home.root).rule_sets
    topics = to_review(station, rule_sets, notes=proposal.notes)
    progress = Progress(topics, review_progress.agreed(home))

    def put_out_sheet(*, to_printer: bool) -> None:
        sheet = review_sheet(station, rule_sets)
        click.echo(Outbox(home).deliver(sheet, to_printer=to_printer).message)

    click.echo(_HOW)
    while topic := progress.topic:
        _show(topic, progress.place)
        while (word := ask(_QUESTION, _word)) in ("list", "pdf", "print"):
            if word == "list":
                _list(progress)
            else:
                put_out_sheet(to_printer=word == "print")
        if word == "stop":
            break
        if word == "back":
            progress.go_to(progress.at - 1)
        else:
            progress.settle(is_right=word == "yes")
            review_progress.keep(home, progress.agreed)
            progress.go_on()
    if progress.left:
        _list(progress)
        return False
    click.echo(f"\nAll is agreed. The fingerprint of this file is {fingerprint(station)}.")
    put_out_sheet(to_printer=False)
    return True


def _show(topic: Topic, place: str) -> None:
    click.secho(f"\n== {printable(topic.title)} ({place})", bold=True)
    for lead, text, weight, _ in topic_lines(topic, screen_width()):
        click.echo(lead + (click.style(text, reverse=True) if weight is Weight.SANCTION else text))


def _list(progress: Progress) -> None:
    click.echo(f"\n{len(progress.left)} of {len(progress.topics)} are not agreed:")
    for topic in progress.not_agreed:
        click.echo(f"  {progress.standing(topic):10}{printable(topic.title)}")


def _word(given: str) -> str:
    word = {"y": "yes", "n": "no"}.get(given.casefold(), given.casefold())
    if word not in _WORDS:
        raise Refused("Answer yes or no, or with another word in the brackets.")
    return word
