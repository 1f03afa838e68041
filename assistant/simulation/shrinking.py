"""Cuts a story down to the fewest happenings that still go wrong in the same way."""

from assistant.simulation.day import Account, replay

MOST_REPLAYS = 250


def shrink(account: Account, most_replays: int = MOST_REPLAYS) -> Account:
    """Try leaving out ever smaller stretches, until no single happening can be spared."""
    assert account.finding, "Only a day that went wrong has anything to show."
    kind, size, replays = account.finding.kind, max(1, len(account.beats) // 2), 0
    while True:
        length = end = len(account.beats)
        while end > 0:
            if (replays := replays + 1) > most_replays:
                return account
            start = max(0, end - size)
            shorter = replay(account.day, account.beats[:start] + account.beats[end:])
            if shorter.finding and shorter.finding.kind == kind:
                account = shorter
            end = min(start, len(account.beats))
        if size == 1 and len(account.beats) == length:
            return account
        size = max(1, min(size, len(account.beats)) // 2)


def told(account: Account) -> str:
    return "\n".join([str(account.day), *account.story, str(account.finding or "All went well.")])
