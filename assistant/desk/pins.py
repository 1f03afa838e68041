"""The PIN file: a salted scrypt hash for each SM, kept apart from the journal and its backups."""

import hashlib
import hmac
import json
import os
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from assistant.engine.refusal import Refused
from db.files import make_file, put_in_place

PIN_FILE = "pins.json"
SHORTEST, LONGEST = 4, 12
COST = 2**14
"""Kept beside each hash, so that changing it leaves the PINs already set good."""


def check_new(pin: str) -> None:
    figures = pin.strip()
    if not (figures.isdecimal() and SHORTEST <= len(figures) <= LONGEST):
        raise Refused(f"A PIN is {SHORTEST} to {LONGEST} figures, and nothing else.")


class Pins:
    def __init__(self, folder: Path) -> None:
        self.path = folder / PIN_FILE

    def has(self, name: str) -> bool:
        return name in self._read()

    def matches(self, name: str, pin: str) -> bool:
        try:
            cost, salt, hashed = self._read()[name].split(":")
            given = _hashed(pin, bytes.fromhex(salt), int(cost))
            return hmac.compare_digest(given, bytes.fromhex(hashed))
        except (KeyError, TypeError, ValueError):
            raise Refused(
                f"{self.path} holds no PIN for {name}: it is lost or damaged. Set a new one with "
                "`sm-assistant staff reset-pin`, or if you are alone, `sm-assistant staff recover`."
            ) from None

    @contextmanager
    def changing(self) -> Iterator[None]:
        """Put the file back if the block fails, so that no PIN changes off the record."""
        before = self._read()
        try:
            yield
        except BaseException:
            with suppress(OSError, Refused):
                if self._read() != before:
                    self._write(before)
            raise

    def set(self, name: str, pin: str) -> None:
        salt = os.urandom(16)
        self._write(self._read() | {name: f"{COST}:{salt.hex()}:{_hashed(pin, salt, COST).hex()}"})

    def _read(self) -> dict[str, str]:
        """A file that is lost or damaged holds no PINs, so that recovery can replace it."""
        try:
            found = json.loads(self.path.read_bytes())
        except (FileNotFoundError, ValueError):
            return {}
        except OSError as error:
            raise self._unusable(error) from None
        pairs = found.items() if isinstance(found, dict) else ()
        return {name: hashed for name, hashed in pairs if isinstance(hashed, str)}

    def _write(self, hashes: dict[str, str]) -> None:
        partial = self.path.with_suffix(".partial")
        try:
            make_file(partial)
            partial.write_text(json.dumps(hashes, indent=1), "utf-8")
            put_in_place(partial, self.path)
        except OSError as error:
            raise self._unusable(error) from None

    def _unusable(self, error: OSError) -> Refused:
        return Refused(
            f"{self.path} cannot be used: {error.strerror}. "
            "Check its permissions and the free space."
        )


def _hashed(pin: str, salt: bytes, cost: int) -> bytes:
    """The same figures match whether the keyboard is set to Hindi or to English."""
    figures = "".join(str(unicodedata.decimal(c, c)) for c in pin.strip())
    return hashlib.scrypt(figures.encode(errors="replace"), salt=salt, n=cost, r=8, p=1, dklen=32)
