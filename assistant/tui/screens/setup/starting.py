"""The ways into the tables: a new station, an edit, or a draft that was left."""

from assistant.desk import draft_files, drafting
from assistant.desk.drafting import DraftFile
from assistant.tui.screens.setup import chart_choice, chart_reading
from assistant.tui.screens.setup.overview import OverviewScreen
from assistant.tui.screens.setup.work import Work
from assistant.tui.shell import Shell
from procedures.drafts.draft import Draft


def set_up(app: Shell) -> None:
    saved = draft_files.of_set_up(app.home)
    if saved.exists():
        _open(Work(app, DraftFile(saved).load()))
    else:
        work = Work(app, Draft())
        app.push_screen(OverviewScreen(work))
        chart_choice.choose(work, is_first=True)


def edit(app: Shell) -> None:
    saved = draft_files.of_edit(app.home)
    draft = DraftFile(saved).load() if saved.exists() else drafting.begin_edit(app.desk)
    _open(Work(app, draft, is_edit=True))


def _open(work: Work) -> None:
    work.app.push_screen(OverviewScreen(work))
    if work.draft.chart:
        chart_reading.read(work)
    elif work.draft.is_practice:
        work.app.tell("This is the sample chart. To set up your own station, first press X.")
