"""`reprint` and `test-page`, and the way to the printer for other commands."""

import click

from assistant.cli.sign_on import sign_on
from assistant.cli.terminal import Terminal, call_off_late_prints, pass_terminal
from assistant.desk import print_jobs
from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.desk.outbox import Delivery, Outbox, record_delivery
from assistant.engine.refusal import Refused
from assistant.papers.printers.printer import Printer, PrinterError, trial_sheet
from assistant.papers.text import as_text
from procedures.models.sheet import Sheet
from procedures.reader.problems import fold, one_of


def send(home: Home, sheet: Sheet) -> None:
    try:
        click.echo(Printer(Outbox(home).settings).send(sheet))
    except PrinterError as error:
        raise Refused(str(error)) from None


def deliver(desk: Desk, sheet: Sheet, *, to_printer: bool) -> Delivery:
    """Save and send a numbered paper, and journal its print job."""
    watch = print_jobs.watch(desk, sheet)
    is_wanted = to_printer and not (watch and watch.is_late(desk))
    delivery = Outbox(desk.home).deliver(sheet, to_printer=is_wanted, watch=watch)
    record_delivery(desk, delivery)
    if watch and delivery.job is not None and watch.is_late(desk):
        call_off_late_prints(desk)
    return delivery


@click.command("test-page")
@pass_terminal
def test_page_command(terminal: Terminal) -> None:
    """Send a test page to the printer."""
    terminal.warn_of_stray_files()
    send(terminal.home, trial_sheet())


@click.command("reprint")
@click.argument("form")
@click.argument("serial", type=click.IntRange(min=1))
@pass_terminal
def reprint_command(terminal: Terminal, form: str, serial: int) -> None:
    """Make a paper again, marked DUPLICATE: reprint "T/369(3b)" 1."""
    with terminal.desk() as desk:
        issued = {fold(name): name for name in desk.state.serials}
        if fold(form) not in issued:
            known = f"Name {one_of(issued.values())}." if issued else "No paper has been issued."
            raise Refused(f"No {form} has been issued here. {known}")
        sign_on(desk)
        sheet = desk.reprint(issued[fold(form)], f"{serial:04}")
        click.echo(as_text(sheet))
        call_off_late_prints(desk, click.echo)
        click.echo(deliver(desk, sheet, to_printer=True).message)
