"""What `make simulate` runs: one seeded day after another, until time is up or one goes wrong."""

import sys
import time
from collections import deque
from collections.abc import Generator
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from itertools import count

import click

from assistant.simulation.day import Account, Day, live
from assistant.simulation.shrinking import shrink, told
from assistant.simulation.tally import Tally

BAR_STEPS = 1000


@click.command()
@click.option("--minutes", type=click.FloatRange(min=0), default=1, help="0 runs one seed only.")
@click.option("--seed", type=click.IntRange(min=0), default=1, help="The first seed.")
@click.option("--movements", type=click.IntRange(min=0), default=0, help="Stop at this many.")
@click.option("--processes", type=click.IntRange(min=1), default=1)
def simulate(minutes: float, seed: int, movements: int, processes: int) -> None:
    """Work the desk against a simulated station, looking for harm and for trains left waiting."""
    tally, began = Tally(), time.monotonic()
    with (
        closing(_days_from(seed, processes)) as accounts,
        click.progressbar(length=BAR_STEPS, file=sys.stderr, item_show_func=_so_far) as bar,
    ):
        for account in accounts:
            tally.add(account)
            share = (time.monotonic() - began) / (minutes * 60) if minutes else 1
            share = max(share, tally.movements / movements if movements else 0)
            bar.update(int(min(share, 1) * BAR_STEPS) - bar.pos, tally)
            if account.finding or share >= 1:
                break
    click.echo(f"{tally}\n\nIt took {time.monotonic() - began:.0f} seconds.")
    if account.finding:
        click.echo(f"Seed {account.day.seed} went wrong. Looking for its shortest story.\n")
        click.echo(told(shrink(account)))
        click.echo(f"\nTo see it again: make simulate SEED={account.day.seed} MINUTES=0")
        sys.exit(1)
    click.echo("No harm, and no train was left waiting without cause.")


def _so_far(tally: Tally | None) -> str:
    return f"{len(tally.seeds)} seeds, {tally.movements:,} movements" if tally else ""


def _days_from(seed: int, processes: int) -> Generator[Account, None, None]:
    """In the order of their seeds, so that the number of processes changes nothing but speed."""
    days = map(Day, count(seed))
    if processes == 1:
        yield from map(live, days)
    pool = ProcessPoolExecutor(processes)
    try:
        ahead = deque(pool.submit(live, next(days)) for _ in range(2 * processes))
        while True:
            yield ahead.popleft().result()
            ahead.append(pool.submit(live, next(days)))
    finally:
        pool.shutdown(cancel_futures=True)


if __name__ == "__main__":
    simulate()
