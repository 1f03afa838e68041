"""YAML as a tree of text that knows its lines.

Nothing is converted, so `3.40`, `ON`, `01234` and `14:30` stay as they were written.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from procedures.reader import typing_slips
from procedures.reader.decoding import check_size, unix_lines
from procedures.reader.problems import FileError, Problem, fold, quote
from procedures.reader.typography import CONTROL, curly_quotes, plain_spaces, straighten

DEEPEST = 20
MOST_ITEMS = 2_000
"""In one list, or keys in one mapping."""
MOST_VALUES = 60_000
"""In a file, keys included. A yard of 200 routes has about 8,000."""
MOST_ENTRIES = 15_000
"""Mappings in a file, each of which a model must judge. That yard has about 1,000."""

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CUTTING_COMMENT = re.compile(r" +#[^\s#]| # \d")
_QUOTE_ATTEMPTS = 20
_MOST_READ = MOST_VALUES
"""Values read over all those attempts."""
_RIGHT_FILE = "Check that it is the right file"
_USE_QUOTES = "Put the whole text in double quotes"
_SYNTAX = (
    # (words in the parser's complaint, cause, mend)
    ("nesting depth", f"this is nested more than {DEEPEST} deep", "Flatten it"),
    ("mapping values", "a colon is out of place", "Check the indent, or put the text in quotes"),
    ("expected ':'", "a key has no colon", "Write 'key: value', with a space after the colon"),
    (
        "flow mapping",
        "a { } is not closed, or lacks a comma",
        "Correct it; quote text with , : or #",
    ),
    (
        "flow sequence",
        "a [ ] is not closed, or lacks a comma",
        "Correct it; quote text with , : or #",
    ),
    ("escape", "a backslash stands in double quotes", "Use single quotes"),
    (
        "quoted scalar",
        "a quote is not closed",
        "Close it; if it is a ditto mark, write the value out",
    ),
    ("cannot start any token", "a value begins with a reserved sign", _USE_QUOTES),
    ("alias", "a value begins with *", _USE_QUOTES),
    ("anchor", "a value begins with &", _USE_QUOTES),
    ("block", "this does not fit the lines above", "Check its indent, its dash and its quotes"),
)


@dataclass(eq=False, slots=True)
class Node:
    value: "str | list[Node] | dict[str, Node]"
    line: int
    """For a value under a key, the line of the key."""
    quoted: bool = False

    @property
    def is_empty(self) -> bool:
        return not self.quoted and self.value in ("", "~", "null")

    def child(self, key: str | int) -> "Node | None":
        """An item by its index, or a value by its key in any spelling."""
        if isinstance(self.value, list) and isinstance(key, int):
            return self.value[key] if 0 <= key < len(self.value) else None
        if isinstance(self.value, dict) and isinstance(key, str):
            respelt = (node for written, node in self.value.items() if fold(written) == fold(key))
            return self.value.get(key) or next(respelt, None)
        return None

    def find(self, *keys: str | int) -> "Node":
        """The node at the end of a path, or the nearest to it that the file has."""
        node = self
        for key in keys:
            node = node.child(key) or node
        return node


@dataclass
class Tree:
    root: Node
    text: str = ""
    warnings: list[Problem] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)
    """What must be mended, though the file can be used."""


class TooLarge(FileError):
    """No other way of reading it is worth trying."""


def compose(text: str, name: str) -> Tree:
    """Read one YAML document, refusing whatever could be misread."""
    text = _cleaned(text, name)
    try:
        return _with_curly_quotes(text, name)
    except TooLarge:
        raise
    except FileError:
        if (spaced := typing_slips.with_spaced_colons(text)) == text:
            raise
    return _with_curly_quotes(spaced, name)


def _with_curly_quotes(text: str, name: str) -> Tree:
    # Only the parser can tell a quote around a value from one inside a sentence. So try them
    # all as YAML quotes, and put back those that it did not take as such.
    pairs, values_read = curly_quotes(text), 0
    for _ in range(_QUOTE_ATTEMPTS):
        composer = _Composer(straighten(text, pairs), name)
        try:
            tree = composer.document()
        except TooLarge:
            raise
        except FileError as error:
            kept = [pair for pair in pairs if pair.line + 1 != error.problems[0].line]
            if kept == pairs:
                raise
        else:
            kept = [pair for pair in pairs if (pair.line, pair.column) in composer.quoted_at]
            if kept == pairs:
                return tree
        pairs, values_read = kept, values_read + composer.values + len(pairs)
        if values_read > _MOST_READ:
            break
    raise TooLarge(Problem(name, 0, "the curly quotes are ambiguous", "Use straight quotes"))


def _cleaned(text: str, name: str) -> str:
    check_size(len(text), name)
    lines = plain_spaces(unix_lines(text)).split("\n")
    text = "\n".join(line.rstrip(" \t") for line in lines)
    if found := CONTROL.search(text):
        raise FileError(_control(found[0], name, text.count("\n", 0, found.start()) + 1))
    return text


def _control(character: str, name: str, line: int) -> Problem:
    if character == "\t":
        return Problem(name, line, "there is a tab in this line", "Use spaces")
    cause = f"there is a control character (U+{ord(character):04X}) in this line"
    return Problem(name, line, cause, "Type the line again without it")


@dataclass
class _Composer:
    """Builds from the parser's events, so that a limit stops the work as soon as it is passed."""

    text: str
    name: str
    quoted_at: set[tuple[int, int]] = field(default_factory=set)
    warnings: list[Problem] = field(default_factory=list)
    values: int = 0
    entries: int = 0

    def __post_init__(self) -> None:
        self.lines = self.text.split("\n")
        self.events: Iterator[Any] = yaml.parse(typing_slips.hide_dashes(self.text), _LOADER)

    def document(self) -> Tree:
        roots: list[Node] = []
        try:
            for event in self.events:
                if isinstance(event, yaml.DocumentStartEvent):
                    root = self.node(next(self.events), depth=1)
                    roots += [] if root.is_empty else [root]
                    if len(roots) > 1:
                        cause = "a second document begins here"
                        raise self.refusal(event, cause, "Remove the '---', or use two files")
        except yaml.MarkedYAMLError as error:
            raise FileError(self.syntax_problem(error)) from None
        except (yaml.YAMLError, ValueError):  # a tag or an escape that is not Unicode
            raise FileError(Problem(self.name, 0, "this is not YAML", "Check the file")) from None
        if not roots:
            cause = "the file is empty"
            raise FileError(Problem(self.name, 1, cause, "Check that it is the right one"))
        return Tree(roots[0], self.text, self.warnings)

    def node(self, event: Any, depth: int) -> Node:
        self.values += 1
        self.entries += isinstance(event, yaml.MappingStartEvent)
        if self.values > MOST_VALUES or self.entries > MOST_ENTRIES:
            cause = (
                f"the file has over {MOST_ENTRIES:,} entries, or {MOST_VALUES:,} keys and values"
            )
            raise TooLarge(Problem(self.name, 0, cause, _RIGHT_FILE))
        if event.anchor:
            cause = "YAML aliases (* and &) are not allowed"
            raise self.refusal(event, cause, "Write the value out, in quotes if it begins so")
        if event.tag:
            raise self.refusal(event, "YAML tags (!) are not allowed", _USE_QUOTES)
        if isinstance(event, yaml.ScalarEvent):
            return self.scalar(event)
        if depth > DEEPEST:
            raise self.refusal(event, f"this is nested more than {DEEPEST} deep", "Flatten it")
        line = event.start_mark.line + 1
        if isinstance(event, yaml.MappingStartEvent):
            return Node(self.mapping(event, depth), line)
        return Node([self.node(item, depth + 1) for item in self.contents(line)], line)

    def contents(self, line: int) -> Iterator[Any]:
        for _ in range(MOST_ITEMS + 1):
            if isinstance(event := next(self.events), yaml.CollectionEndEvent):
                return
            yield event
        cause = f"this has more than {MOST_ITEMS:,} items"
        raise TooLarge(Problem(self.name, line, cause, _RIGHT_FILE))

    def mapping(self, start: Any, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for event in self.contents(start.start_mark.line + 1):
            key = self.node(event, depth + 1)
            if not isinstance(key.value, str):
                raise self.refusal(event, "a key must be plain text, not { } or [ ]", _USE_QUOTES)
            written, value = key.value, self.node(next(self.events), depth + 1)
            is_alone = start.flow_style and value.value == "" and not (key.quoted or value.quoted)
            if is_alone and (pair := typing_slips.split_at_colon(written)):
                written, value.value = pair[0], pair[1]
                if pair[1][0] in "\"'“‘":
                    raise self.refusal(event, "a colon has no space after it", "Put one in")
            if first := entries.get(written):
                cause = f"{quote(written)} is given twice, first on line {first.line}"
                raise self.refusal(event, cause, "Keep one, or begin a new entry with '-'")
            entries[written], value.line = value, key.line
        return entries

    def scalar(self, event: Any) -> Node:
        start, end = event.start_mark, event.end_mark
        value = typing_slips.show_dashes(event.value)
        if event.style in ("'", '"'):
            self.quoted_at.add((start.line, start.column))
            if escaped := CONTROL.search(value):
                raise FileError(_control(escaped[0], self.name, start.line + 1))
            quotes = ((start.line, start.column), (end.line, end.column - 1))
            if all(typing_slips.is_lone_quote(self.lines[line], at) for line, at in quotes):
                # YAML takes all between two ditto marks for one text, whole entries included.
                raise self.refusal(event, 'a ditto mark (") is not allowed', "Write the value out")
        elif not event.style and end.line < len(self.lines):
            line = self.lines[end.line]
            if _CUTTING_COMMENT.match(line, end.column):
                cause = f"{quote(line[end.column :].strip())} is a comment, and is left out"
                mend = "If it belongs to the text, put the whole text in double quotes"
                self.warnings.append(Problem(self.name, end.line + 1, cause, mend))
        return Node(value, start.line + 1, quoted=bool(event.style))

    def refusal(self, event: Any, cause: str, mend: str) -> FileError:
        return FileError(Problem(self.name, event.start_mark.line + 1, cause, mend))

    def syntax_problem(self, error: yaml.MarkedYAMLError) -> Problem:
        complaint = f"{error.context}: {error.problem}"
        # What was never closed is mended where it began; anything else, where it went wrong.
        unclosed = any(word in complaint for word in ("flow m", "flow s", "quoted", "simple key"))
        mark = (error.context_mark if unclosed else None) or error.problem_mark
        line = min(mark.line + 1, len(self.lines)) if mark else 0
        if self.lines[line - 1].startswith("```"):
            return Problem(self.name, line, "this ``` was pasted with the text", "Delete the line")
        for words, cause, mend in _SYNTAX:
            if words in complaint:
                return Problem(self.name, line, cause, mend)
        cause = f"this is not YAML ({error.problem})"
        return Problem(self.name, line, cause, "Check the brackets, the quotes and the indent")
