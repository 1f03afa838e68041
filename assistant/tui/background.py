"""Slow work that nothing waits for. It has threads of its own, so no authority queues behind it."""

import asyncio
from collections.abc import Callable

from assistant.desk.desk import Desk
from assistant.tui.session import Session


class Background:
    def __init__(self, app: Session) -> None:
        self.app = app
        self._running: set[asyncio.Task[None]] = set()

    def run(
        self, doing: str, work: Callable[[], str], then: Callable[[], object] = lambda: None
    ) -> None:
        """`doing` is a notice until `work` returns the one that replaces it."""
        app = self.app

        async def task_body() -> None:
            with app.guarded("Not done. "):
                try:
                    app.notices.append(await asyncio.to_thread(work))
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
