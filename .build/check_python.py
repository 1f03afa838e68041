"""Says what to do if this Python cannot run sm-assistant. Any Python can read this file."""

import sys

if sys.version_info[:2] < (3, 11):  # noqa: UP036
    sys.exit(
        "sm-assistant needs Python 3.11 or later, and this is Python "
        + sys.version.split()[0]
        + ".\nInstall a later one, or name it: make PYTHON=/path/to/python3.11"
    )

try:
    import ensurepip  # noqa: F401
    import sqlite3
except ImportError as error:
    sys.exit(
        "This Python is not complete: "
        + str(error)
        + ".\nOn Debian or Ubuntu: sudo apt install python3-venv"
    )

if sqlite3.sqlite_version_info < (3, 37):
    sys.exit("sm-assistant needs SQLite 3.37 or later. This Python has " + sqlite3.sqlite_version)
