"""The draft that the screens share. Each change is saved before it is shown, and can be undone."""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property

from assistant.desk import draft_files, editions
from assistant.desk.drafting import DraftFile
from assistant.engine.refusal import Refused
from assistant.tui.later import Later
from assistant.tui.shell import Shell
from procedures.drafts import faults
from procedures.drafts.cells import Cells
from procedures.drafts.draft import Draft, Place
from procedures.drafts.tables import TABLES
from procedures.drafts.values import BadAnswer
from procedures.reader.problems import FileError

MOST_UNDONE = 50


class Work:
    def __init__(self, app: Shell, draft: Draft, *, is_edit: bool = False) -> None:
        self.app, self.is_edit = app, is_edit
        self.file = DraftFile((draft_files.of_edit if is_edit else draft_files.of_set_up)(app.home))
        self._earlier: deque[tuple[str, Place | None]] = deque(maxlen=MOST_UNDONE)
        self._findings: Later[faults.Findings] = Later(app)
        self._stand_at(draft)

    def _stand_at(self, draft: Draft) -> None:
        self.draft, self.cells, self._saved = draft, Cells(draft), draft.model_dump_json()

    @property
    def title(self) -> str:
        if self.is_edit:
            return "Edit the station"
        return "Practise setting up" if self.draft.is_practice else "Set up your station"

    @cached_property
    def rule_sets(self) -> dict[str, str]:
        """Their titles, by name."""
        shelf, titles = editions.library_at(self.app.home.root).rule_sets, {}
        for name in shelf:
            with suppress(FileError):  # One that cannot be read cannot be chosen.
                titles[name] = shelf[name].title
        return titles

    @contextmanager
    def change(self, at: Place | None = None) -> Iterator[Draft]:
        """All of it, or none."""
        before = self._saved
        try:
            yield self.draft
            self.file.save(self.draft)
        except Exception as error:
            self._stand_at(Draft.model_validate_json(before))
            if isinstance(error, BadAnswer):
                raise Refused(str(error)) from None
            raise
        self._earlier.append((before, at))
        self._stand_at(self.draft)

    @property
    def can_undo(self) -> bool:
        """Only a change to a table, since it is there that the user sees it undone."""
        return bool(self._earlier and self._earlier[-1][1])

    def undo(self) -> Place | None:
        """Returns the cell at which the change was made."""
        saved, at = self._earlier[-1]
        draft = Draft.model_validate_json(saved)
        self.file.save(draft)
        self._earlier.pop()
        self._stand_at(draft)
        return at

    @property
    def findings(self) -> faults.Findings | None:
        """None while an answer is lacking, and until another thread has run the checks."""
        if any(map(self.cells.lacking, TABLES)):
            return None
        saved = self._saved
        return self._findings.get(saved, lambda: faults.review(Draft.model_validate_json(saved)))

    def faults_in(self, table: str) -> list[faults.Finding]:
        found = self.findings
        return [each for each in found.faults if each.place.table == table] if found else []

    def to_do(self, table: str) -> list[Place]:
        """The cells that lack an answer, or have a fault."""
        return self.cells.lacking(table) or [each.place for each in self.faults_in(table)]
