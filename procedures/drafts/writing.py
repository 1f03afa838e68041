"""A draft as the text of a station file. In an edited file, only the lines that changed do."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from procedures.drafts.conversion import LISTS, from_file, station_data
from procedures.drafts.draft import Draft
from procedures.drafts.new_file import item_lines, new_file, new_list
from procedures.drafts.tables import TABLES
from procedures.reader.problems import FileError
from procedures.reader.station_file import parse_station
from procedures.reader.yaml_text import flow
from procedures.reader.yaml_tree import Node, compose

_QUOTED_OR_COMMENT = re.compile(r""""(?:\\.|[^"\\])*"|(?<!\w)'[^']*'|“[^”]*”|((?:^|\s+)#.*)""")


def station_text(draft: Draft) -> str:
    """For a draft with no fault."""
    data = station_data(draft)
    if not draft.base:
        return new_file(data)
    old = parse_station(draft.base, "")
    by_hand = {"notes": old.notes, "sketch": old.sketch}
    afresh = new_file(data) + "".join(f"{key}: {flow(v)}\n" for key, v in by_hand.items() if v)
    with suppress(FileError):
        edited = _Edit(draft, data).text()
        if len({parse_station(text, "").model_dump_json() for text in (edited, afresh)}) == 1:
            return edited
    # Its keys do not each begin a line.
    comments = _comments(draft.base.split("\n"), "")
    return "\n".join([afresh, "# The comments of the file before this edit:", *comments, ""])


class _Edit:
    def __init__(self, draft: Draft, data: dict[str, Any]) -> None:
        self.draft, self.new = draft, data
        self.before = from_file(draft.base, "")
        self.old = station_data(self.before)
        self.lines = draft.base.removesuffix("\n").split("\n")
        self.root = compose(draft.base, "").root
        assert isinstance(self.root.value, dict)
        self.starts = sorted(node.line - 1 for node in self.root.value.values())
        self.indent = _indent(self.lines[self.starts[0]])

    def text(self) -> str:
        lines = list(self.lines)
        # From the foot upwards, so that no change moves the lines of the next.
        for start, end, new in sorted(self._changes(), key=lambda change: change[:2])[::-1]:
            lines[start:end] = new
        return "\n".join(lines) + "\n"

    def _changes(self) -> Iterator[tuple[int, int, list[str]]]:
        for key in (*TABLES["station"].column, *LISTS):
            if _is_same(self.old.get(key), self.new.get(key)):
                continue
            node = self.root.child(key)
            if node and key in LISTS:
                yield *self._span(node), list(self._list(key, node))
            elif node:
                start, end = self._span(node)
                yield start, end, _commented([self._scalar(key)], self.lines[start:end])
            elif key in LISTS:
                at = self._span(self.root.find("routes"))[1]
                lines = new_list(key, self.new[key])
                yield at, at, ["", *(self.indent + line for line in lines)]
            else:
                at = self._span(self.root.find("name"))[1]
                yield at, at, [self._scalar(key)]

    def _scalar(self, key: str) -> str:
        return f"{self.indent}{key}: {flow(self.new[key]) if key in self.new else ''}".rstrip()

    def _span(self, node: Node) -> tuple[int, int]:
        start = node.line - 1
        following = next((each for each in self.starts if each > start), len(self.lines))
        return start, self._end(start, following)

    def _end(self, start: int, following: int) -> int:
        """Comments after the last line of a value belong to what follows."""
        filled = (n for n in range(start, following) if not _is_only_comment(self.lines[n]))
        return max(filled, default=start) + 1

    def _list(self, key: str, node: Node) -> Iterator[str]:
        start, end = self._span(node)
        starts = [item.line - 1 for item in node.value] if isinstance(node.value, list) else []
        if not starts or not all(self.lines[n].lstrip().startswith("- ") for n in starts):
            yield from _commented([f"{self.indent}{key}:"], self.lines[start:end])
            for item in self.new[key]:
                yield from item_lines(item, f"{self.indent}  ")
            return
        yield self.lines[start]
        indent = _indent(self.lines[starts[0]])
        # Rows keep their order, but for a new chart's routes.
        rows = {row.was: at for at, row in enumerate(self.draft.rows(key)) if row.was}
        written: dict[int, list[str]] = {}
        above: list[str] = []
        last = start + 1
        olds = zip(self.before.rows(key), self.old[key], starts, [*starts[1:], end], strict=True)
        for row, old, first, following in olds:
            above += self.lines[last:first]
            last = self._end(first, following)
            own = self.lines[first:last]
            if (at := rows.get(row.was)) is None:
                above += _comments(own, indent)
                continue
            if not _is_same(old, self.new[key][at]):
                own = _commented(item_lines(self.new[key][at], indent), own)
            written[at], above = above + own, []
        for at, item in enumerate(self.new[key]):
            yield from written.get(at) or item_lines(item, indent)
        yield from above


def _is_same(old: Any, new: Any) -> bool:
    """The order of a route's points counts, which `==` would not see."""
    return flow(old) == flow(new)


def _commented(new: list[str], old: list[str]) -> list[str]:
    """The first line's comment stays beside it. Any others go above."""
    beside = _comment(old[0])
    padding = " " * max(len(old[0]) - len(beside.lstrip()) - len(new[0]), 2)
    first = new[0] + padding + beside.lstrip() if beside else new[0]
    return [*_comments(old[1:], _indent(new[0])), first, *new[1:]]


def _comment(line: str) -> str:
    return next(filter(None, _QUOTED_OR_COMMENT.findall(line)), "")


def _comments(lines: Iterable[str], indent: str) -> list[str]:
    return [indent + comment.strip() for comment in map(_comment, lines) if comment]


def _is_only_comment(line: str) -> bool:
    return line.lstrip()[:1] in ("", "#")


def _indent(line: str) -> str:
    return line[: len(line) - len(line.lstrip())]
