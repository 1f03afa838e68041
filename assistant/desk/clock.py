"""Indian Standard Time, whatever the machine's zone."""

from collections.abc import Callable
from datetime import datetime, timedelta, timezone

# A fixed offset, since Windows has no zone database and India has no summer time.
IST = timezone(timedelta(hours=5, minutes=30))

Clock = Callable[[], str]


def now() -> str:
    return datetime.now(IST).isoformat(timespec="seconds")
