"""No file takes more than 5 s or 300 MB to read or refuse."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.procedures.reader import huge_files

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="The caps are those of Linux.")

QUICK = ("a million items", "empty steps")
SOUND = ("sound steps", "overlaps", "junction")


@pytest.mark.parametrize(
    "kind",
    [pytest.param(k, marks=() if k in QUICK else pytest.mark.slow) for k in huge_files.FILES],
)
def test_it_is_read_or_refused_under_the_caps(kind):
    command = [sys.executable, "-m", huge_files.__name__, kind]
    child = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True)
    assert child.returncode == 0, child.stderr
    assert child.stdout.startswith("read" if kind in SOUND else "f:")
