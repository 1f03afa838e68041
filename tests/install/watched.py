"""Runs the program, writing each use of a network to the file named first.

`python -m tests.install.watched LOG MODE [ARGUMENT...]`
"""

import asyncio
import socket
import sys
from pathlib import Path


def watch(log: Path) -> None:
    def note(event: str, arguments: tuple[object, ...]) -> None:
        # asyncio wakes itself through a socket pair, which has no address.
        own_pair = event == "socket.__new__" and arguments[1] == socket.AF_UNIX
        if event.startswith("socket.") and not own_pair:
            with log.open("a") as file:
                print(event, file=file)

    log.touch()
    sys.addaudithook(note)


def command() -> None:
    from assistant.cli import main

    main()


def app() -> None:
    from assistant.desk.home import Home
    from tests.tui.sitting import sit

    async def to_a_form() -> None:
        async with sit(Home.for_practice(Path(sys.argv[1]), "panel")) as sm:
            await sm.enter("1")
            await sm.go("paper_in_hand", train="12723", signal_cleared="no", method="written")
            print(await sm.pdf("T-369-3b-0001.pdf"))

    asyncio.run(to_a_form())


def connect() -> None:
    """What the program must never do, here to a port of the test's own."""
    with socket.socket() as connection:
        connection.connect(("127.0.0.1", int(sys.argv[1])))


if __name__ == "__main__":
    watch(Path(sys.argv.pop(1)))
    {"command": command, "app": app, "connect": connect}[sys.argv.pop(1)]()
