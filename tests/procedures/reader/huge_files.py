"""Reads one of the worst files that fit in 2 MB, under caps on processor time and memory."""

import sys

from assistant.desk.outbox import Settings
from procedures.models.flow import Procedure
from procedures.reader.decoding import MOST_BYTES
from procedures.reader.station_file import review_station
from procedures.reader.yaml_file import FileError, parse
from procedures.reader.yaml_tree import MOST_ENTRIES, MOST_ITEMS, MOST_VALUES
from tests.procedures.reader.test_yard_checks import YARD

SECONDS, MEGABYTES = 5, 300


def filled(piece, start="", end=""):
    return start + piece * ((MOST_BYTES - 5000) // len(piece.encode())) + end


def nested(piece, values):
    """As many as the limits let through, so that the model has to judge each."""
    most = min(MOST_ENTRIES, MOST_VALUES // values)
    inner = "{steps: [" + f"{piece}," * MOST_ITEMS + "]},"
    return "title: T\nsteps: [" + inner * (most // (MOST_ITEMS + 3)) + "]"


def routes(keys, count):
    return YARD + "".join(f"  - {{name: R{n}, {keys}}}\n" for n in range(count))


OVERLAPS = ", ".join(f"{{name: O{n}}}" for n in range(12))
FILES = {
    "a million items": lambda: filled("1,", YARD + "staff: [", "]"),
    "a list in lines": lambda: filled("- 1\n"),
    "lists in lists": lambda: filled("[" + "[]," * 1000 + "],", "[", "]"),
    "keys": lambda: "".join(f"{n:x}:\n" for n in range(290_000)),
    "deep": lambda: filled("["),
    "documents": lambda: filled("---\n"),
    "blank lines": lambda: filled("\n", YARD, "x:y"),
    "one word": lambda: filled("x", YARD + "  - {name: X, signal: ", "}"),
    "spaces": lambda: filled(" ", "a: [x", "x:y"),
    "colons": lambda: filled("a:b,", "a: {", '"'),
    "colons in lines": lambda: filled("a:b\n"),
    "dashes": lambda: filled(": - ", "a: '", "'"),
    "open quotes": lambda: filled(" '", "a: [b:"),
    "curly quotes": lambda: filled("“a”,", "title: x ", "\n"),
    "curly lines": lambda: filled("a: x “b”: c\n"),
    "curly halves": lambda: filled(" ‘", "title: ’"),
    "empty steps": lambda: nested("{}", 1),
    "wrong steps": lambda: nested("{x: a, y:z}", 5),
    "sound steps": lambda: nested("{use: a}", 3),
    "unknown names": lambda: routes("signal: Q, line: Q, gates: [" + "Q, " * 20 + "]", 1990),
    "overlaps": lambda: routes(f"signal: S1, line: 3, overlaps: [{OVERLAPS}]", 1100),
    "junction": lambda: routes("signal: S3, line: 1", 1990),
}


def read(kind):
    text = FILES[kind]()
    assert len(text.encode()) <= MOST_BYTES
    try:
        if "steps" in kind:
            parse(text, "f", Procedure)
        elif "lines" in kind:
            parse(text, "f", Settings)
        elif faults := review_station(text, "f")[0]:
            raise FileError(*faults)
    except FileError as error:
        return str(error)
    return "read"


if __name__ == "__main__":
    import resource

    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    resource.setrlimit(resource.RLIMIT_AS, (MEGABYTES * 10**6,) * 2)
    print(read(sys.argv[1]))
