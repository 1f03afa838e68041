"""A short code for what a station file says, by which a signed sheet is matched to the file."""

import hashlib
import json

from procedures.models.base import Model
from procedures.models.station import Station

_LEFT_OUT = ("staff", "sketch")


def fingerprint(station: Station) -> str:
    """It does not depend on how the file is typed, nor on keys that a later release adds."""
    digest = hashlib.sha256(json.dumps(_said(station)).encode()).hexdigest().upper()
    return "-".join(digest[at : at + 4] for at in (0, 4, 8))


def _said(value: object) -> object:
    """A mapping keeps its order, since a route's points are in the order that they are met."""
    if isinstance(value, Model):
        return [
            (key, _said(getattr(value, key)))
            for key, field in sorted(type(value).model_fields.items())
            if getattr(value, key) != field.get_default(call_default_factory=True)
            if key not in _LEFT_OUT
        ]
    return list(map(_said, value)) if isinstance(value, tuple) else value
