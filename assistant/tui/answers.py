"""An answer as it is being given. There is never one to start with, so Enter alone does nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from assistant.engine.checklist import prompts
from assistant.engine.inputs import LONGEST, bare_name
from assistant.engine.items import Kind
from assistant.papers import letters
from assistant.papers.wrapping import printable
from assistant.tui import colours
from assistant.tui.keys import ARROWS, Press
from assistant.tui.widgets.rows import Row

DIGITS = "1234567890"
LETTERS = "afgijkouvw"
"""Those that are no command in a run, and no natural answer."""
_NATURAL = {"yes": "y", "no": "n", "N": "n", "R": "r", "damaged": "d", "unclamped": "u"}
_LONGEST_NAME = 8
"""Gear has short names. A list of longer ones is numbered, if the digits will go round."""


@dataclass(frozen=True)
class Choice:
    value: str
    label: str
    key: str = ""
    name: str = ""
    """What the SM would type for it."""
    lead: str = ""
    style: str = colours.PLAIN

    @property
    def row(self) -> Row:
        lead = self.lead or (f"[{self.key.upper()}] " if self.key else "")
        return Row(
            self.label, lead, self.style, colours.KEY if self.key else colours.QUIET, self.value
        )


def numbered(labels: dict[str, str]) -> list[Choice]:
    keys = iter(DIGITS + LETTERS)
    return [Choice(value, label, next(keys, "")) for value, label in labels.items()]


class Entry:
    """One typed line."""

    def __init__(self, hint: str = "") -> None:
        self.hint = hint
        self.typed = ""
        self.chosen: str | None = None

    @property
    def value(self) -> str | None:
        return self.typed.strip() or None

    def wants(self, key: str) -> bool:
        return len(key) == 1 or key in ("backspace", "ctrl+u")

    def take(self, press: Press) -> None:
        if press.name == "backspace":
            self.typed = self.typed[:-1]
        elif press.name == "ctrl+u":
            self.typed = ""
        else:
            # One over the limit, so that what is too long is refused, and not cut unseen.
            self.typed = (self.typed + printable(press.text)).lstrip()[: LONGEST + 1]

    def stops(self, press: Press, *, is_command: bool) -> bool:
        """Told of each key that it does not want. Whether that key must do nothing else."""
        return False

    def choose(self, value: str) -> None:
        self.chosen = value

    def unchoose(self) -> None:
        """If an answer is refused, a choice is made afresh, but typing stays to be mended."""

    def rows(self) -> Iterator[Row]:
        yield Row(f"{self.typed}_", "> ", colours.STRONG, colours.KEY)
        yield from self._warning()
        if self.hint:
            yield Row(self.hint, "  ", colours.QUIET)

    def _warning(self) -> Iterator[Row]:
        if not self.typed.isascii() and (warning := letters.warning(self.typed)):
            yield Row(warning, "! ", colours.CAUTION, colours.CAUTION)


class Pin(Entry):
    """Never shown, and forgotten as soon as it has been tried."""

    def __init__(self, wait: Callable[[], int] = lambda: 0) -> None:
        super().__init__()
        self.wait = wait

    def unchoose(self) -> None:
        self.typed = ""

    def rows(self) -> Iterator[Row]:
        yield Row(f"{'*' * len(self.typed)}_", "PIN: ", colours.STRONG, colours.KEY)
        if seconds := self.wait():
            yield Row(f"Wait {seconds} s before you press Enter.", "     ", colours.CAUTION)


class ChosenOrTyped(Entry):
    """A choice's key, typed alone, chooses it. Anything else is the answer as typed."""

    def __init__(self, choices: Iterable[Choice], hint: str) -> None:
        super().__init__(hint)
        self.choices = list(choices)

    @property
    def value(self) -> str | None:
        return next((c.value for c in self.choices if c.value == self.chosen), super().value)

    def take(self, press: Press) -> None:
        super().take(press)
        key = self.typed.strip().lower()
        self.chosen = next((c.value for c in self.choices if key and c.key == key), None)

    def unchoose(self) -> None:
        if self.chosen:
            self.typed, self.chosen = "", None

    def rows(self) -> Iterator[Row]:
        yield from (choice.row for choice in self.choices)
        lead = "  Or type it: " if self.choices and not self.typed else "  "
        yield Row(f"{self.typed}_", lead, colours.STRONG)
        yield from self._warning()
        if self.hint and not self.typed:
            yield Row(self.hint, "  ", colours.QUIET)


class Choices(Entry):
    """One key chooses. With `arrows`, so do Up and Down."""

    def __init__(self, choices: Iterable[Choice], *, arrows: bool = True) -> None:
        super().__init__()
        self.choices, self.arrows = list(choices), arrows

    @property
    def offered(self) -> list[Choice]:
        return self.choices

    @property
    def value(self) -> str | None:
        return self.chosen if any(c.value == self.chosen for c in self.offered) else None

    def wants(self, key: str) -> bool:
        return (self.arrows and key in ARROWS) or any(key == c.key for c in self.choices)

    def take(self, press: Press) -> None:
        values = [choice.value for choice in self.offered]
        if press.name not in ARROWS:
            self.chosen = next(c.value for c in self.choices if c.key == press.name)
        elif self.chosen in values:
            self.chosen = values[(values.index(self.chosen) + ARROWS[press.name]) % len(values)]
        elif values:
            self.chosen = values[0 if press.name == "down" else -1]

    def unchoose(self) -> None:
        self.typed, self.chosen = "", None

    def rows(self) -> Iterator[Row]:
        return (choice.row for choice in self.offered)


class OneKey(Choices):
    """A choice that will be recorded. It stands only while its key is all that was pressed.

    Otherwise "not yet" would answer Y, and a train's number would answer with its last figure.
    """

    def __init__(self, choices: Iterable[Choice], how: str = "", *, arrows: bool = False) -> None:
        super().__init__(choices, arrows=arrows)
        keys = [choice.key.upper() for choice in self.choices]
        either = " or ".join(filter(None, (", ".join(keys[:-1]), *keys[-1:])))
        self.how = how or f"Press {either} alone, then Enter."
        self._pressed = ""
        self._was_stopped = False

    @property
    def is_void(self) -> bool:
        return bool(self._pressed) and self.chosen is None

    def wants(self, key: str) -> bool:
        # Within a word, a command's letter is only a letter. So is the E of "yes".
        is_typing = (self.is_void and len(key) == 1) or (key == "e" and bool(self._pressed))
        return is_typing or (key == "backspace" and bool(self._pressed)) or super().wants(key)

    def take(self, press: Press) -> None:
        key, before = press.name, self._pressed
        if key in ARROWS:
            self._pressed, self._was_stopped = "", False
            super().take(press)
        elif key == "backspace":
            self._count(before[:-1])
        elif not self.is_void and (press.after_pause or (key == before and key.isalpha())):
            self._count(key)  # A change of mind, or a letter held down. But `11` is a number.
        else:
            self._count(before + key)

    def _count(self, pressed: str) -> None:
        self._pressed, self._was_stopped = pressed, False
        self.chosen = next((c.value for c in self.choices if pressed and c.key == pressed), None)

    def stops(self, press: Press, *, is_command: bool) -> bool:
        if press.name == "enter" and self.value is None and (self._pressed or self.typed):
            self.unchoose()
            self._was_stopped = True
            return True
        if len(press.name) == 1 and not is_command:
            self._count(self._pressed + press.name)
        elif len(press.name) == 1 and press.name.isalpha():
            self.unchoose()  # It may be part of a word.
        return False

    def choose(self, value: str) -> None:
        self._count(next((c.key for c in self.offered if c.value == value), ""))
        self.chosen = value

    def unchoose(self) -> None:
        super().unchoose()
        self._count("")

    def rows(self) -> Iterator[Row]:
        if self.is_void:
            text = "That is not one answer's key. Press Enter, then answer afresh."
            yield Row(text, "! ", colours.CAUTION, colours.CAUTION)
        elif self._was_stopped:
            yield Row(f"Not recorded. {self.how}", "! ", colours.DANGER, colours.DANGER)
        yield from super().rows()


class Names(OneKey):
    """Gear, chosen by its name, so that no key means a route that it does not spell.

    Only a whole name chooses: `3` is never `3A`.
    """

    def __init__(self, choices: Iterable[Choice]) -> None:
        super().__init__(choices, "Choose one from the list, or type its whole name.", arrows=True)

    @property
    def offered(self) -> list[Choice]:
        if not self.typed:
            return self.choices
        words = self.typed.casefold().split()
        found = [c for c in self.choices if all(word in c.label.casefold() for word in words)]
        begun = [c for c in self.choices if bare_name(c.name).startswith(bare_name(self.typed))]
        return [Choice(c.value, c.label, name=c.name) for c in begun or found]

    def wants(self, key: str) -> bool:
        if super().wants(key):
            return True
        begins = key.isdigit() or any(c.name.casefold().startswith(key) for c in self.choices)
        is_long = len(self.choices) > len(DIGITS) + len(LETTERS)
        return Entry.wants(self, key) and bool(self.typed or begins or (is_long and key.isalpha()))

    def take(self, press: Press) -> None:
        is_key = super().wants(press.name)
        if press.after_pause and not (is_key or self.is_void or self.typed):
            self.unchoose()  # A change of mind, from a key to a name.
        if press.name in ARROWS or (not self.typed and (is_key or self._pressed)):
            super().take(press)
            return
        self._count("")
        Entry.take(self, press)
        typed = self.typed.strip()
        named = [c for c in self.choices if typed and c.name.casefold() == typed.casefold()]
        named = named or [
            c for c in self.choices if typed and bare_name(c.name) == bare_name(typed)
        ]
        self.chosen = named[0].value if len(named) == 1 else None

    def rows(self) -> Iterator[Row]:
        has_keys = not self.typed and any(choice.key for choice in self.choices)
        lead = "  Press a key in [ ], or type a name: " if has_keys else "  Type its name: "
        yield Row(f"{self.typed}_", lead, colours.STRONG)
        yield from super().rows()
        if not self.offered:
            yield Row("Nothing here has that name. Backspace rubs it out.", style=colours.CAUTION)


def answer_to(step: prompts.Prompt, *, issues: bool = False) -> Entry:
    if step.barred:
        return Choices([], arrows=False)
    if step.kind == "entry":
        # A Private Number comes from the SM's sheet, so none is ever suggested.
        is_shown = step.example and step.entry_type != "private-number"
        return Entry(f"For example: {step.example}" if is_shown else "")
    if step.kind == "confirm":
        label, when = ("Issue it", "to issue it") if issues else (step.choices["yes"], "when done")
        return OneKey([Choice("yes", label, "y")], f"Press Y {when}, or X if you cannot.")
    names = [value for value in step.choices if step.from_list or _is_name(value)]
    if not names:
        return OneKey(_keyed(step.choices))
    is_gear = step.asks not in tuple(Kind) and min(map(len, names)) <= _LONGEST_NAME
    if not is_gear and len(step.choices) <= len(DIGITS):
        labels = {v: _named(v, text) if v in names else text for v, text in step.choices.items()}
        return OneKey(_keyed(labels), arrows=True)
    return Names(_by_name(step.choices, names))


def _is_name(value: str) -> bool:
    """A flow's own options are plain lower-case words."""
    return value not in _NATURAL and not (value.replace("-", "").isalpha() and value.islower())


def _keyed(labels: dict[str, str]) -> Iterator[Choice]:
    taken = set()
    for choice in numbered(labels):
        natural = _NATURAL.get(choice.value)
        key = natural if natural and natural not in taken else choice.key
        taken.add(key)
        yield Choice(choice.value, choice.label or choice.value, key)


def _by_name(labels: dict[str, str], names: list[str]) -> Iterator[Choice]:
    """An answer that names no gear has a key, which is no digit and the start of no name."""
    initials = {name[:1].casefold() for name in names}
    free = (letter for letter in LETTERS if letter not in initials)
    for value, label in labels.items():
        if value in names:
            yield Choice(value, _named(value, label), name=value)
        else:
            key = (_NATURAL | {"none": "n"}).get(value, "")
            yield Choice(value, label, key if key and key not in initials else next(free, ""))


def _named(name: str, label: str) -> str:
    if label in ("", name):
        return name
    return label if " " in name and name.casefold() in label.casefold() else f"{name}: {label}"
