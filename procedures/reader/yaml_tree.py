"""YAML as a tree of text that knows its lines.

Nothing is converted, so `3.40`, `ON`, `01234` and `14:30` stay as they were written.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from procedures.reader.decoding import check_size, unix_lines
from procedures.reader.problems import FileError, Problem, fold, quote
from procedures.reader.typography import CONTROL, curly_quotes, plain_spaces, straighten

DEEPEST = 20

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CUTTING_COMMENT = re.compile(r" +#[^\s#]| # \d")
_QUOTE_ATTEMPTS = 20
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
    ("quoted scalar", "a quote is not closed", "Close it"),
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
    warnings: list[Problem]


def compose(text: str, name: str) -> Tree:
    """Read one YAML document, refusing whatever could be misread."""
    text = _cleaned(text, name)
    # Only the parser can tell a quote around a value from one inside a sentence. So try them
    # all as YAML quotes, and put back those that it did not take as such.
    pairs = curly_quotes(text)
    for _ in range(_QUOTE_ATTEMPTS):
        composer = _Composer(straighten(text, pairs), name)
        try:
            tree = composer.document()
        except FileError as error:
            kept = [pair for pair in pairs if pair.line + 1 != error.problems[0].line]
            if kept == pairs:
                raise
        else:
            kept = [pair for pair in pairs if (pair.line, pair.column) in composer.quoted_at]
            if kept == pairs:
                return tree
        pairs = kept
    raise FileError(Problem(name, 0, "the curly quotes are ambiguous", "Use straight quotes"))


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

    def __post_init__(self) -> None:
        self.lines = self.text.split("\n")
        self.events: Iterator[Any] = yaml.parse(self.text, _LOADER)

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
        return Tree(roots[0], self.warnings)

    def node(self, event: Any, depth: int) -> Node:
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
            return Node(self.mapping(depth), line)
        return Node([self.node(item, depth + 1) for item in self.contents()], line)

    def contents(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for event in self.contents():
            key = self.node(event, depth + 1)
            if not isinstance(key.value, str):
                raise self.refusal(event, "a key must be plain text, not { } or [ ]", _USE_QUOTES)
            if first := entries.get(key.value):
                cause = f"{quote(key.value)} is given twice, first on line {first.line}"
                raise self.refusal(event, cause, "Keep one, or begin a new entry with '-'")
            value = entries[key.value] = self.node(next(self.events), depth + 1)
            value.line = key.line
        return entries

    def scalar(self, event: Any) -> Node:
        start, end = event.start_mark, event.end_mark
        if event.style in ("'", '"'):
            self.quoted_at.add((start.line, start.column))
            if escaped := CONTROL.search(event.value):
                raise FileError(_control(escaped[0], self.name, start.line + 1))
        elif not event.style and end.line < len(self.lines):
            line = self.lines[end.line]
            if _CUTTING_COMMENT.match(line, end.column):
                cause = f"{quote(line[end.column :].strip())} is a comment, and is left out"
                mend = "If it belongs to the text, put the whole text in double quotes"
                self.warnings.append(Problem(self.name, end.line + 1, cause, mend))
        return Node(event.value, start.line + 1, quoted=bool(event.style))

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
