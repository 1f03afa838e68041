"""What is seldom needed: the staff, the printer's test page, and the way to and from practice."""

from collections.abc import Callable
from functools import partial

from assistant.desk.home import Home
from assistant.papers.printers.printer import trial_sheet
from assistant.tui.screens import staff_pins
from assistant.tui.screens.ask import AskScreen, menu_screen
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
    acts["Print a test page"] = partial(_test_page, app)
    for name, described in practice_stations().items():
        home = Home.for_practice(app.home.root, name)
        if home != app.home:
            acts[f"Practise at {described}"] = partial(app.open_station, home)
    return menu_screen("This station", "What do you want to do?", acts)


def _test_page(app: Shell) -> None:
    app.tell()
    app.printing.send(trial_sheet())
