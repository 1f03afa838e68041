"""The main job, done through whichever command starts the program."""

from pypdf import PdfReader

from tests.cli.running import converse

ANSWERS = {
    "signal": "S1",
    "route": "1A",
    "train": "12723",
    "signal_cleared": "no",
    "panel_proof": "no",
}


def authority_in(said):
    """The text of the T/369(3b)'s PDF, from all that `walk --json` said."""
    assert said[-1]["type"] == "end", said[-1]
    (paper,) = (each for each in said if each.get("form") == "T/369(3b)")
    assert paper["pdf"], paper["message"]
    return " ".join(page.extract_text() for page in PdfReader(paper["pdf"]).pages)


def do_main_job(command, **popen):
    arguments = ["--practice", "panel", "walk", "defective-home-signal"]
    form = authority_in(converse(arguments, ANSWERS, command, **popen))
    assert "Amrapur" in form
    assert "12723" in form
