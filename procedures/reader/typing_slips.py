"""What people type that YAML would refuse or misread: `11:N`, a dash for nothing, a ditto mark."""

import re

_DASH = "\ufdd0"
"""Not a character, so no text has it."""
# Left uncompiled, since few files need them and every launch reads files.
_LONE = r"(?m)(?<=: ){}(?= *(?:$|[,}}]| \#))"
_KEY = r"\w[\w ./()+-]{0,60}+"
_NOT_A_KEY = r"(?!(?<=\d):\d|://|:\\)"
"""A time, an address, or a drive."""
_ENTRY = rf"""(?x) (?P<lead> \ *+ (?:-\ ++)*+ )
    (?: (?P<key> ["']?{_KEY}["']? ) {_NOT_A_KEY}: )? (?P<rest> .* )"""
_IN_BRACKETS = rf"""(?x) (?<=[\s\[{{,:]) (?: "[^"]*+" | '[^']*+' ) | \s\#.*
    | (?P<key> (?:^|[{{,]) \ *+ {_KEY}{_NOT_A_KEY}: ) (?=\S)"""


def hide_dashes(text: str) -> str:
    """YAML would take the dash of `sanction: -` for the start of a list."""
    return re.sub(_LONE.format("-"), _DASH, text) if ": -" in text else text


def show_dashes(value: str) -> str:
    return value.replace(_DASH, "-")


def is_lone_quote(line: str, column: int) -> bool:
    """Whether the quote there is all of a value, as a ditto mark is."""
    return line.endswith(": ", 0, column) and bool(
        re.compile(_LONE.format('"')).match(line, column)
    )


def split_at_colon(text: str) -> tuple[str, str] | None:
    """The key and the value of `11:N`."""
    found = re.fullmatch(rf"({_KEY}){_NOT_A_KEY}:(.+)", text) if ":" in text else None
    return (found[1].rstrip(), found[2]) if found else None


def with_spaced_colons(text: str) -> str:
    """A space after each key's colon. It is a guess, so only for a text that does not load."""
    entry, in_brackets = re.compile(_ENTRY), re.compile(_IN_BRACKETS)

    def spaced(part: str) -> str:
        return in_brackets.sub(lambda found: found[0] + " " * bool(found["key"]), part)

    lines = text.split("\n")
    value, value_indent = "", 0
    for i, line in enumerate(lines):
        if ":" not in line:
            continue
        if value and len(line) - len(line.lstrip(" ")) > value_indent:  # The value runs on.
            lines[i] = spaced(line) if value in "[{" else line
        elif found := entry.match(line):
            lead, key, rest = found["lead"], found["key"], found["rest"]
            value = rest.lstrip()[:1].replace("#", "")
            value_indent = len(lead) if key else len(lead) - len(lead.lstrip(" "))
            gap = " " * bool(key and rest[:1].strip())
            rest = spaced(rest) if value in ("[", "{") else rest
            lines[i] = line[: found.start("rest")] + gap + rest
    return "\n".join(lines)
