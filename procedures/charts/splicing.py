"""Changes a station file's text in place, keeping its comments and its layout."""

import re

from procedures.models.base import Model
from procedures.reader.decoding import unix_lines
from procedures.reader.yaml_text import flow
from procedures.reader.yaml_tree import Node, compose


def with_list(text: str, name: str, key: str, items: tuple[Model, ...]) -> str:
    """The text with these items in place of those under a main key."""
    lines, root = _lines(text, name)
    indent = " " * _indent(lines[root.line - 1])
    entries = [f"{indent}  {entry(item)}" for item in items]
    if old := root.child(key):
        start = old.line - 1
        comment = re.search(r" +#.*", lines[start]) if "{" not in lines[start] else None
        heading = f"{indent}{key}:{comment[0] if comment else ''}"
        lines[start : _end_of_block(lines, start)] = [heading, *entries]
    else:
        lines += ["", f"{indent}{key}:", *entries]
    return "\n".join(lines) + "\n"


def with_more(text: str, name: str, key: str, items: tuple[Model, ...], new: int) -> str:
    """The text with the last `new` of these items added to the others under a main key."""
    lines, root = _lines(text, name)
    old = root.child(key)
    start = old.line - 1 if old else len(lines)
    end = _end_of_block(lines, start)
    dash = next((line for line in lines[start + 1 : end] if line.strip()[:1] == "-"), None)
    if dash is None:
        return with_list(text, name, key, items)
    lines[end:end] = [" " * _indent(dash) + entry(item) for item in items[-new:]]
    return "\n".join(lines) + "\n"


def with_calling_on(text: str, name: str, signals: dict[int, str]) -> str:
    """The text with a calling-on signal named below each of these signals, by its index."""
    lines, root = _lines(text, name)
    for index, calling_on in sorted(signals.items(), reverse=True):
        signal, pair = root.find("signals", index), f"calling_on: {flow(calling_on)}"
        if old := signal.child("calling_on"):  # it says `no` or the like
            at = old.line - 1
            lines[at] = re.sub(r"(?i)calling[ _-]?on *:[^,}#]*?(?= *[,}#]|$)", pair, lines[at])
            continue
        at = signal.find("kind").line - 1
        if not (kind := re.search(r"(?i)\bkind *:", lines[at])):
            continue
        if lines[at][: kind.start()].strip(" -") or "," in lines[at].partition("#")[0]:
            lines[at] = f"{lines[at][: kind.start()]}{pair}, {lines[at][kind.start() :]}"
        else:
            lines.insert(at + 1, " " * kind.start() + pair)
    return "\n".join(lines) + "\n"


def entry(item: Model) -> str:
    return f"- {flow(item.model_dump(exclude_defaults=True))}"


def _lines(text: str, name: str) -> tuple[list[str], Node]:
    return unix_lines(text).removesuffix("\n").split("\n"), compose(text, name).root


def _end_of_block(lines: list[str], start: int) -> int:
    """Where a key's value ends. Comments after its last line belong to what follows."""
    end = start + 1
    for number, line in enumerate(lines[end:], start=end + 1):
        content = line.strip()
        if not content or content.startswith("#"):
            continue
        if _indent(line) <= _indent(lines[start]) and not re.match(r"-( |$)|[\]{}]", content):
            break
        end = number
    return end


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
