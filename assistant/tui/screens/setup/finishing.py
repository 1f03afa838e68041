"""From a complete draft to a station in force: its text, the review, and then the change."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from difflib import unified_diff
from functools import partial

from assistant.desk import drafting, first_setup, in_force
from assistant.tui import colours
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens import first_setup as first_screens
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.screens.route_review import RouteReviewScreen
from assistant.tui.screens.setup.table import TableScreen
from assistant.tui.screens.setup.work import Work
from assistant.tui.screens.slow_reader import InterimScreen
from assistant.tui.widgets.rows import Row
from procedures.drafts.draft import Place
from procedures.drafts.writing import station_text
from procedures.reader.problems import FileError, Problem
from procedures.reader.station_file import parse_station, review_station


def review(work: Work, notes: list[Problem]) -> None:
    app = work.app
    if work.is_edit and (seen := drafting.on_disk(app.home)) != work.draft.base:
        app.push_screen(_edited_by_hand(work, notes, seen))
    else:
        _review(work, notes, work.draft.base)


def _review(work: Work, notes: list[Problem], seen: str) -> None:
    """`seen` is the station file on disk, as the user last saw it."""
    app, draft = work.app, work.draft.model_copy(deep=True)
    before = in_force.station(app.desk) if work.is_edit else None
    last_text = in_force.station_text(app.desk) if before else ""

    def prepare() -> Callable[[], Page]:
        if seen != draft.base:
            with suppress(FileError):  # If it loads, its comments and its sketch are the ones kept.
                parse_station(seen, "")
                draft.base = seen
        try:
            proposal = first_setup.propose_text(app.home, station_text(draft))
        except FileError as error:
            return partial(first_screens.faults_screen, error)
        old_notes = {note.cause for note in review_station(last_text, "")[1]} if before else ()
        screen = partial(
            RouteReviewScreen,
            proposal.station,
            partial(_take_effect, work, proposal, seen),
            before=before,
            notes=[note for note in notes if note.cause not in old_notes],
            on_correct=partial(_correct, work),
            agreed=draft.agreed,
            on_progress=partial(_keep_progress, work),
        )
        return partial(_after_any_warning, work, proposal.text, screen) if before else screen

    app.push_screen(InterimScreen(work.title, "Writing the station file.", prepare))


def _after_any_warning(work: Work, text: str, review: Callable[[], Page]) -> Page:
    app = work.app
    if not (why := drafting.why_it_must_wait(app.desk, text)):
        return review()

    def go_on() -> None:
        app.pop_screen()
        app.push_screen(review())

    rows = [
        Row(why, style=colours.CAUTION),
        Row(),
        Row("Press Enter to review it now. The station stays as it is while the edit waits."),
        Row("Or press Esc, and come back later. Your answers are kept."),
    ]
    return ReaderScreen(
        "This edit must wait", lambda _: rows, [Command(("enter",), "review", go_on)]
    )


def _keep_progress(work: Work, agreed: frozenset[str]) -> None:
    with work.change() as draft:
        draft.agreed = sorted(agreed)


def _correct(work: Work, route: str) -> None:
    app = work.app
    app.pop_screen()
    names = work.draft.names("routes")
    if route in names:
        app.push_screen(TableScreen(work, Place("routes", names.index(route), "line")))
    app.tell("Correct it in the tables. What you have agreed, and do not change, stays agreed.")


def _take_effect(work: Work, proposal: first_setup.Proposal, seen: str) -> None:
    app = work.app
    if work.is_edit:
        app.as_sm(partial(_edit, work, proposal.text, seen))
    elif work.draft.is_practice:
        home = drafting.practice_home(app.home, proposal.text)
        work.file.discard()
        app.open_station(home)
        app.tell(f"This is for practice only. Its station file is {home.station_file}.")
    else:
        first_screens.enrol_first(app, proposal, work.file.discard)


def _edit(work: Work, text: str, seen: str) -> None:
    app = work.app
    was_in_force = text == in_force.station_text(app.desk)
    told = drafting.write_edit(app.home, text, seen=seen, keep=seen != work.draft.base)
    work.file.discard()
    app.back_to_first()
    if was_in_force:
        told = f"The station is as it was. {told}"
    # A desk takes up an edit as it opens, and may be slow to walk the station's own procedures.
    app.background.at_a_desk(
        "Checking the edit against what is open.",
        lambda _: told or f"{app.home.station_file} is saved.",
        lambda: app.desk.adopt_files(),
    )


def _edited_by_hand(work: Work, notes: list[Problem], seen: str) -> ReaderScreen:
    app = work.app

    def rows(_: int) -> Iterator[Row]:
        yield Row(f"{app.home.station_file} differs from the file that your edit began with.")
        yield Row("Press U to use your answers. The file as it is now will be kept as a copy.")
        yield Row("Or press Esc and then X to throw your answers away, and edit again.")
        yield Row()
        lines = unified_diff(work.draft.base.splitlines(), seen.splitlines(), n=0, lineterm="")
        for line in list(lines)[2:]:
            if lead := {"-": "Was: ", "+": "Now: "}.get(line[0]):
                yield Row(line[1:], lead, lead_style=colours.CAUTION)

    def use_answers() -> None:
        app.pop_screen()
        _review(work, notes, seen)

    use = Command(("u",), "use my answers", use_answers)
    return ReaderScreen("The station file was changed by hand", rows, [use])
