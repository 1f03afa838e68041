"""A filled paper, free of any medium. Text and PDF are both drawn from it."""

from typing import Annotated, Literal

from pydantic import Field, PositiveInt

from procedures.models.base import Model


class Span(Model):
    text: str
    strong: bool = False


class Heading(Model):
    kind: Literal["heading"] = "heading"
    text: str


class Fields(Model):
    """Labelled values, side by side where they fit. An empty value is a blank to write in."""

    kind: Literal["fields"] = "fields"
    fields: tuple[tuple[str, str], ...]


class Clause(Model):
    kind: Literal["clause"] = "clause"
    spans: tuple[Span, ...]
    struck: bool = False
    """Printed, but struck out as not applying."""

    @classmethod
    def plain(cls, text: str) -> "Clause":
        return cls(spans=(Span(text=text),))


class Table(Model):
    kind: Literal["table"] = "table"
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class Bars(Model):
    """A bar chart of labelled counts."""

    kind: Literal["bars"] = "bars"
    bars: tuple[tuple[str, PositiveInt], ...] = Field(min_length=1)


class Signatures(Model):
    """Room to sign above each label."""

    kind: Literal["signatures"] = "signatures"
    labels: tuple[str, ...]


class CardRow(Model):
    kind: Literal["heading", "step", "case", "leave"]
    """A `case` heads the deeper rows below it. At a `leave`, the reader goes no further."""
    text: str
    number: str = ""
    depth: int = 0
    condition: str = ""
    answers: tuple[tuple[str, str], ...] = ()
    """Each answer, with what to do then. With nothing to do, the reader goes on."""
    rules: str = ""


class Card(Model):
    """A blank checklist."""

    kind: Literal["card"] = "card"
    number: str
    title: str
    rows: tuple[CardRow, ...]
    alone: bool = False
    """Whether it shares its pages with nothing."""


Block = Annotated[
    Heading | Fields | Clause | Table | Bars | Signatures | Card, Field(discriminator="kind")
]


class Sheet(Model):
    title: str
    railway: str = ""
    form: str = ""
    """The form's number, such as T/369(3b)."""
    serial: str = ""
    copies: tuple[str, ...] = ()
    """Who each copy is for. Each starts a page, and should fill no more than one."""
    colour: Literal["black", "blue"] = "black"
    landscape: bool = False
    large: bool = False
    """In type that can be read by a hand lamp."""
    banners: tuple[str, ...] = ()
    """What must not be missed on any page: PRACTICE, DUPLICATE."""
    blocks: tuple[Block, ...] = ()
    footer: str = ""

    @property
    def form_heading(self) -> str:
        """A memo has a name, and no form number."""
        return f"Form No. {self.form}" if any(map(str.isdigit, self.form)) else self.form

    def marked(self, banner: str) -> "Sheet":
        return self.model_copy(update={"banners": (*self.banners, banner)})
