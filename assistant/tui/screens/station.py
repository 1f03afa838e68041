"""What is seldom needed: the staff, the printer, the station file, and the way to practice."""

from collections.abc import Callable
from functools import partial

from assistant.desk import draft_files, in_force, witness
from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.tui.screens import first_setup, review_sheet, staff_pins
from assistant.tui.screens.ask import AskScreen, menu_screen
from assistant.tui.screens.printer import PrinterScreen
from assistant.tui.screens.setup import starting
from assistant.tui.screens.welcome import practice_stations
from assistant.tui.shell import Shell


def station_screen(app: Shell) -> AskScreen:
    real = Home.real(app.home.root)
    acts: dict[str, Callable[[], object]] = {}
    if not app.home.practice:
        acts["Staff and PINs: enrol, reset, recover"] = partial(staff_pins.show_menu, app)
    elif real.is_set_up:
        acts["Leave practice, and go to the real station"] = partial(app.open_station, real)
    else:
        acts["Leave practice, to set up your own station"] = partial(app.open_station, real)
    acts["Printer: choose it, or print a test page"] = lambda: app.push_screen(PrinterScreen())
    for name, described in practice_stations().items():
        home = Home.for_practice(app.home.root, name)
        if home != app.home:
            acts[f"Practise at {described}"] = partial(app.open_station, home)
    if not app.trouble:
        acts["The sheet of routes, to check and sign"] = partial(_sheet, app)
    if not (app.home.practice or app.trouble):
        is_begun = draft_files.of_edit(app.home).exists()
        edit = "Go on editing the station" if is_begun else "Edit the station, or read a new chart"
        acts[edit] = partial(app.as_sm, partial(starting.edit, app))
        acts["The station file: take up an edit, or undo one"] = partial(_station_file, app)
    elif not app.home.practice and witness.has_no_journal(app.home):
        acts["Set the station up again, if there is no backup to restore"] = partial(
            _set_up_again, app
        )
    return menu_screen("This station", "What do you want to do?", acts)


def _sheet(app: Shell) -> None:
    app.push_screen(review_sheet.in_force_screen(app))


def _set_up_again(app: Shell) -> None:
    app.push_screen(first_setup.file_screen(app))


def _read_again(app: Shell, told: str = "") -> None:
    """A desk takes up the files as it opens, and may be slow to walk the station's own."""
    desk = app.desk

    def opened(other: Desk) -> str:
        desk.take_verdict(other)
        return "" if told or other.warnings else "The files are in force as they stand."

    app.back_to_first()
    app.tell(*filter(None, [told]))
    app.background.at_a_desk("Checking the station's files.", opened)


def _station_file(app: Shell) -> None:
    def undo() -> None:
        _read_again(app, in_force.put_back(app.desk, previous=not in_force.is_edited(app.desk)))

    is_edited = in_force.is_edited(app.desk)
    back_to = "the one in force" if is_edited else "the one that was in force before"
    acts: dict[str, Callable[[], object]] = {
        "Read the files again, and take up any edit": partial(_read_again, app),
        f"Undo the edit: put back {back_to}": partial(app.as_sm, undo),
    }
    stands = "has an edit that is not in force" if is_edited else "is in force"
    app.push_screen(menu_screen("The station file", f"{app.home.station_file} {stands}.", acts))
