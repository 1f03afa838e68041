"""A form as it is defined: a sheet with facts to fill in."""

from typing import Literal

from pydantic import Field

from procedures.models.base import Model, Values
from procedures.models.flow import Condition


class FormBlock(Model):
    heading: str = ""
    fields: dict[str, str] = Field(default_factory=dict)
    clause: str = ""
    """Words between *stars* stand out."""
    columns: dict[str, str] = Field(default_factory=dict)
    for_each: str = ""
    """The list that gives the table a row each."""
    signatures: Values = ()
    when: Condition = ()
    """Left out unless this holds."""
    applies: Condition = ()
    """Struck out unless this holds."""
    struck: bool = False
    """Always struck out: the specimen has it, and it is for working that is not covered."""


class Form(Model):
    title: str
    form: str
    copies: Values = ()
    colour: Literal["black", "blue"] = "black"
    ways: Values = ()
    """The ways of authorising a movement that this paper serves. A memo has none."""
    needs: str = ""
    """The kind of open item that it rests on, if it rests on no movement."""
    ticket: bool = False
    """A line clear ticket: the only paper that passes a Last Stop signal (SR 3.70.1)."""
    guide: str = ""
    """Why it comes out only as a guide for filling the printed leaf."""
    printed: bool = True
    """Whether it goes to the printer by itself."""
    blocks: tuple[FormBlock, ...]
    footer: str = ""

    @property
    def is_authority(self) -> bool:
        return bool(self.ways or self.needs)
