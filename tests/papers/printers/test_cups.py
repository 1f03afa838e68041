"""Printing through a real CUPS, on a private socket."""

import os
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from uuid import uuid4

import pytest
from pypdf import PdfReader

from assistant.papers.printers.printer import Job, Printer, PrinterError, PrinterSettings
from assistant.papers.printers.spooling import Reply, TimeLimit
from procedures.models.sheet import Sheet

WITH_CUPS = Path(__file__).parents[3] / ".ci" / "with-cups"
PATH = os.environ["PATH"] + os.pathsep + "/usr/sbin"


@pytest.fixture(scope="module")
def socket() -> Iterator[str]:
    if running := os.environ.get("SM_TEST_CUPS"):
        yield running
        return
    if not all(shutil.which(program, path=PATH) for program in ("cupsd", "lp", "lpadmin")):
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up("CUPS is not installed: it needs the cups and cups-client packages")
    # It lasts until its input is closed, so it cannot outlive the tests.
    command = [str(WITH_CUPS), "sh", "-c", 'echo "$SM_TEST_CUPS"; cat']
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdout
        started = server.stdout.readline().decode().strip()
        assert started, "the private CUPS did not start"
        yield started


class Queue:
    """A queue of the test's own, whose printer puts each job in a tray."""

    def __init__(self, tray: Path) -> None:
        self.tray = tray
        self.name = f"station-{uuid4().hex[:8]}"
        self.printer = Printer(PrinterSettings(way="cups", queue=self.name))
        run("lpadmin", "-p", self.name, "-v", f"tray:{tray}", "-E")

    def printed(self, job: Job) -> Path:
        paper = self.tray / job.id.rpartition("-")[2]
        until(lambda: paper.exists() and not self.jobs())
        return paper

    def jobs(self) -> str:
        return run("lpstat", "-o", self.name)

    def wait_for(self, status: str) -> None:
        until(lambda: status in run("lpstat", "-l", "-p", self.name))


@pytest.fixture
def queue(socket: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Queue:
    monkeypatch.setenv("CUPS_SERVER", socket)
    monkeypatch.setenv("PATH", PATH)
    return Queue(tmp_path)


def run(*command: str) -> str:
    env = {**os.environ, "LC_ALL": "C"}
    return subprocess.run(command, env=env, check=True, capture_output=True, text=True).stdout


def until(condition: Callable[[], bool]) -> None:
    give_up = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < give_up, "CUPS never got there"
        time.sleep(0.02)


def test_both_copies_come_out_and_it_is_then_too_late_to_cancel(queue: Queue, form: Sheet) -> None:
    job = queue.printer.send(form)
    assert len(PdfReader(queue.printed(job)).pages) == 2
    assert not queue.printer.cancel(job.id)


def test_text_goes_to_the_default_queue(
    queue: Queue, form: Sheet, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setenv("LPDEST", queue.name)
    job = Printer(PrinterSettings(way="cups", format="text")).send(form)
    assert queue.printed(job).read_text().count("Form No. T/369(3b)") == 2


@pytest.mark.parametrize(
    ("command", "message"),
    [
        (["cupsdisable"], "is disabled.*cupsenable"),
        (["cupsreject"], "is rejecting.*cupsaccept"),
        (["lpadmin", "-x"], "no print queue named"),
    ],
)
def test_a_queue_out_of_order_is_reported_and_given_nothing(
    queue: Queue, form: Sheet, command: list[str], message: str
) -> None:
    run(*command, queue.name)
    with pytest.raises(PrinterError, match=message):
        queue.printer.send(form)
    assert queue.name not in run("lpstat", "-o")


def test_stuck_jobs_are_cancelled_after_a_restart_and_never_print(
    queue: Queue, form: Sheet
) -> None:
    (queue.tray / "off").touch()
    first, second = queue.printer.send(form), queue.printer.send(form)
    queue.wait_for("connecting-to-device")

    restarted = Printer(PrinterSettings())
    assert restarted.cancel(second.id)
    assert restarted.cancel(first.id)

    queue.wait_for("is idle")
    (queue.tray / "off").unlink()
    later = queue.printed(queue.printer.send(form))
    assert list(queue.tray.iterdir()) == [later]


def test_a_job_that_reached_the_printer_is_cancelled_without_a_promise(
    queue: Queue, form: Sheet
) -> None:
    (queue.tray / "jam").touch()
    job = queue.printer.send(form)
    queue.wait_for("Connected")
    assert not queue.printer.cancel(job.id)
    until(lambda: not queue.jobs())


@pytest.mark.parametrize("stage", ["hold", "resume"])
def test_a_time_out_leaves_no_job_behind(
    queue: Queue, form: Sheet, monkeypatch: pytest.MonkeyPatch, stage: str
) -> None:
    (queue.tray / "off").touch()
    really_run = TimeLimit.run

    def answer_too_late(limit: TimeLimit, arguments: list[str], env: dict[str, str]) -> Reply:
        reply = really_run(limit, arguments, env)
        if stage in arguments:
            raise TimeoutError
        return reply

    monkeypatch.setattr(TimeLimit, "run", answer_too_late)
    with pytest.raises(PrinterError, match="did not answer"):
        queue.printer.send(form)
    until(lambda: not queue.jobs())
