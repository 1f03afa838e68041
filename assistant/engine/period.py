"""A range of days, as an SM gives it and as the journal compares it."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Self

from assistant.engine import times
from assistant.engine.inputs import day
from assistant.engine.refusal import Refused


@dataclass(frozen=True, slots=True)
class Period:
    """ISO dates, both included. One that is empty leaves that end open."""

    first: str = ""
    last: str = ""

    @classmethod
    def of(cls, first: str | None = None, last: str | None = None) -> Self:
        period = cls(day(first) if first else "", day(last) if last else "")
        if period.last and period.first > period.last:
            raise Refused(f"The period {period} ends before it begins. Dates are day first.")
        return period

    @classmethod
    def days_up_to(cls, now: str, days: int) -> Self:
        return cls(_days_on(now[:10], 1 - days), now[:10])

    @property
    def since(self) -> str | None:
        return self.first or None

    @property
    def until(self) -> str | None:
        """The first day after it."""
        return _days_on(self.last, 1) if self.last else None

    def __str__(self) -> str:
        first, last = times.shown(self.first), times.shown(self.last)
        if self.first:
            return f"{first} to {last}" if self.last else f"{first} onwards"
        return f"up to {last}" if self.last else "the whole record"


ALWAYS = Period()


def _days_on(iso: str, days: int) -> str:
    return (date.fromisoformat(iso) + timedelta(days)).isoformat()
