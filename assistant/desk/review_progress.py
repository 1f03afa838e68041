"""What has been agreed in a route review that is not yet finished. It needs no journal."""

from collections.abc import Iterable
from contextlib import suppress

from assistant.desk.home import Home
from assistant.engine.refusal import Refused
from db.files import make_file, put_in_place

FILE = "review-agreed.txt"


def agreed(home: Home) -> frozenset[str]:
    """A lost or damaged file agrees to nothing, so the review only asks again."""
    try:
        return frozenset((home.folder / FILE).read_text("ascii", "replace").split())
    except OSError:
        return frozenset()


def keep(home: Home, digests: Iterable[str]) -> None:
    file = home.folder / FILE
    partial = file.with_suffix(".partial")
    try:
        make_file(partial)
        partial.write_text("\n".join(sorted(digests)), "utf-8")
        put_in_place(partial, file)
    except OSError as error:
        raise Refused(f"{home.folder} cannot be used: {error.strerror}.") from None


def forget(home: Home) -> None:
    with suppress(OSError):
        (home.folder / FILE).unlink()
