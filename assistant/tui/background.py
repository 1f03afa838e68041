"""Slow work that nothing waits for. It has threads of its own, so no authority queues behind it."""

import asyncio
from collections.abc import Callable
from concurrent import futures
from functools import cached_property
from typing import Any, TypeVar

from assistant.desk.desk import Desk
from assistant.tui.session import Session

T = TypeVar("T")


class Background:
    def __init__(self, app: Session) -> None:
        self.app = app
        self._running: set[asyncio.Task[None]] = set()
        self._fetching: set[asyncio.Future[Any]] = set()

    @cached_property
    def _threads(self) -> futures.Executor:
        return futures.ThreadPoolExecutor(3, "background")

    def _begin(self, work: Callable[[], T]) -> asyncio.Future[T]:
        return asyncio.get_running_loop().run_in_executor(self._threads, work)

    def fetch(self, work: Callable[[], T]) -> asyncio.Future[T]:
        """Work that changes nothing, for a screen to show. The screen is drawn when it is done."""
        coming = self._begin(work)
        self._fetching.add(coming)
        coming.add_done_callback(self._fetched)
        return coming

    def _fetched(self, came: asyncio.Future[Any]) -> None:
        self._fetching.discard(came)
        if not came.cancelled():
            came.exception()  # If its screen has gone, asyncio would print this.
            self.app.redraw()

    async def fetched(self) -> None:
        while self._fetching:
            await asyncio.wait(self._fetching)

    def run(
        self, doing: str, work: Callable[[], str], then: Callable[[], object] = lambda: None
    ) -> None:
        """`doing` is a notice until `work` returns the one that replaces it, if any."""
        app = self.app

        async def task_body() -> None:
            with app.guarded("Not done. "):
                try:
                    if news := await self._begin(work):
                        app.notices.append(news)
                finally:
                    if doing in app.notices:
                        app.notices.remove(doing)
                    then()
            app.redraw()

        app.notices.append(doing)
        task = asyncio.create_task(task_body())
        self._running.add(task)
        task.add_done_callback(self._running.discard)

    def at_a_desk(
        self, doing: str, work: Callable[[Desk], str], then: Callable[[], object] = lambda: None
    ) -> None:
        """A connection to the journal belongs to one thread, so the work gets its own desk."""
        home, clock = self.app.home, self.app.clock

        def seated() -> str:
            with Desk(home, clock) as desk:
                return work(desk)

        self.run(doing, seated, then)

    async def finished(self) -> None:
        await asyncio.gather(*self._running)
