"""Text as the search index sees it."""

import unicodedata


def searchable(text: str) -> str:
    """One spelling for what looks alike: Hindi keyboards differ over nuktas and joiners."""
    return unicodedata.normalize("NFC", text.replace("\u200c", "").replace("\u200d", ""))


def match_expression(typed: str) -> str | None:
    """An FTS5 query for all the typed words, the last as a prefix; None if there are no words.

    Punctuation binds: `T/369` is the phrase "T 369". Nothing typed can act as query syntax.
    """
    phrases = [
        "".join(character if _in_word(character) else " " for character in chunk).strip()
        for chunk in searchable(typed).split()
    ]
    quoted = [f'"{phrase}"' for phrase in phrases if phrase]
    return " ".join(quoted) + "*" if quoted else None


def _in_word(character: str) -> bool:
    return unicodedata.category(character).startswith(("L", "N", "Co", "M"))
