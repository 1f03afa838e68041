"""A numbered paper, read back from the journal."""

from assistant.desk import codec
from assistant.engine import events, summaries
from assistant.engine.refusal import Refused
from db.journal import Journal
from procedures.models.sheet import Sheet


def history(journal: Journal, form: str, serial: str) -> list[events.Event]:
    entries = journal.entries(tags=[summaries.paper_tag(form, serial)])
    return [codec.event_of(entry) for entry in entries]


def paper(journal: Journal, form: str, serial: str) -> Sheet:
    """As it was issued, and marked if it has since been cancelled."""
    happened = history(journal, form, serial)
    sheet = next((e.sheet for e in happened if isinstance(e, events.PaperIssued)), None)
    if sheet is None:
        raise Refused(f"No {form} with serial {serial} was issued. See the registers.")
    cancelled = any(isinstance(event, events.AuthorityCancelled) for event in happened)
    return sheet.marked("CANCELLED") if cancelled else sheet
