"""Linux namespaces, in which a test can lose its network or fill a disk and disturb nobody."""

import shutil
import subprocess

import pytest


def unshared(*options):
    """What to put before a command to run it under `unshare`. Skips the test where it cannot."""
    if not shutil.which("unshare"):
        pytest.skip("This needs Linux's `unshare`.")
    prefix = ["unshare", *options]
    tried = subprocess.run([*prefix, "true"], capture_output=True, text=True)
    if tried.returncode:
        pytest.skip(f"Namespaces are not allowed here: {tried.stderr.strip()}")
    return prefix
