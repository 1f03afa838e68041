"""Any model, read from YAML: what is forgiven, what is refused, and at which line."""

from pathlib import Path
from typing import Literal

import pytest
import yaml
from pydantic import Field, field_validator

from procedures.models.base import Model
from procedures.reader import yaml_tree
from procedures.reader.yaml_file import FileError, line_of, parse, read_text


class Card(Model):
    title: str
    steps: "tuple[Ask | Repeat, ...]" = ()
    when: dict[str, str | tuple[str, ...]] = Field(default_factory=dict)
    kind: Literal["lever-frame", "panel"] = "panel"
    urgent: bool = False
    otherwise: str = Field(default="", alias="else")

    @field_validator("title", mode="before")
    @classmethod
    def _not_a_draft(cls, title: object) -> object:
        if title == "draft":
            raise ValueError("a draft cannot be used. Give it a title")
        return title


class Ask(Model):
    ask: str
    answer: Literal["N", "R"] = "N"


class Repeat(Model):
    times: int
    steps: "tuple[Ask | Repeat, ...]" = Field(min_length=1)


@pytest.fixture(autouse=True, params=["CBaseLoader", "BaseLoader"])
def loader(request: pytest.FixtureRequest, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(yaml_tree, "_LOADER", getattr(yaml, request.param, yaml.BaseLoader))


def refusal(text: str) -> str:
    with pytest.raises(FileError) as caught:
        parse(text, "card.yaml", Card)
    return str(caught.value)


@pytest.mark.parametrize("written", ["3.40", "ON", "01234", "14:30", "no", "1e3", "क्\u200dष"])
def test_a_value_stays_as_written(written: str) -> None:
    assert parse(f"title: {written}", "card.yaml", Card).title == written


def test_keys_and_fixed_words_take_any_case_at_any_depth() -> None:
    text = "TITLE: T\nKind: Lever Frame\nElse: Stop\nUrgent: YES\nwhen: {Gate: [A, b]}\n"
    text += "Steps: [{Times: 3, STEPS: [{Ask: Which, Answer: r}]}]"
    card = parse(text, "card.yaml", Card)
    assert (card.kind, card.otherwise, card.urgent) == ("lever-frame", "Stop", True)
    assert card.when == {"Gate": ("A", "b")}
    assert card.steps == (Repeat(times=3, steps=(Ask(ask="Which", answer="R"),)),)


@pytest.mark.parametrize(
    ("written", "title"),
    [
        ("“Stop: point #12”", "Stop: point #12"),
        ("‘Master’s office’", "Master’s office"),
        ("Show “proceed”", "Show “proceed”"),
        ("“Proceed” is shown", "“Proceed” is shown"),
        ("“Proceed”, he said", "“Proceed”, he said"),
        ('"Say: “go”"', "Say: “go”"),
        ("|\n  key: “go”", "key: “go”\n"),
        ("\u00a0LC\u00a047 \t", "LC 47"),
    ],
)
def test_typography(written: str, title: str) -> None:
    assert parse(f"title: {written}\nelse: “a, b”", "card.yaml", Card) == Card.model_validate(
        {"title": title, "else": "a, b"}
    )


def test_an_optional_key_may_be_left_empty() -> None:
    assert parse("title: T\nsteps:\nkind:\nwhen: ~\nurgent:", "card.yaml", Card) == Card(title="T")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# nothing\n", "1: the file is empty"),
        ("```yaml\ntitle: T\n```", "1: this ``` was pasted"),
        ("just words", "1: the file cannot be 'just words'"),
        ("kind: panel", "1: 'title' is missing"),
        ("kind: panel\ntitle:", "2: 'title' has no value"),
        ("titel: T", "1: 'titel' is not a known key. Did you mean 'title'?"),
        ("title: T\nkind: pannel", "2: 'kind' cannot be 'pannel'. Did you mean 'panel'?"),
        ("title: T\nurgent: maybe", "2: 'urgent' cannot be 'maybe'. Use yes or no."),
        ("\ntitle: draft", "2: a draft cannot be used. Give it a title."),
        ("title: T\ntitle: U", "2: 'title' is given twice, first on line 1"),
        ("title: T\nTitle: U", "2: 'Title' is given twice"),
        ("title: T\nsteps:\n\t- ask: A", "3: there is a tab"),
        ("title: a\x1b[2J", "1: there is a control character (U+001B)"),
        ('title: "a\\e[2J"', "1: there is a control character (U+001B)"),
        ("title: &a T\nelse: *a", "1: YAML aliases"),
        ("title: !urgent T", "1: YAML tags"),
        ("title: T\n---\ntitle: U", "2: a second document"),
        ("title: " + "[" * 5000, "1: this is nested more than 20 deep"),
        ("title: T\nelse: Stop: now", "2: a colon is out of place"),
        ("title: T\nwhen: {a: b\nkind: panel", "2: a { } is not closed"),
        ('title: "T\nkind: panel', "1: a quote is not closed"),
        ("title: T\nsteps:\n- {ask: Stop, then go}", "3: 'then go' is not a known key. If it"),
        ("title: T\nsteps:\n- times: 2\n  steps:\n  - ask: A\n    answer: X", "6: 'answer' cannot"),
        ("title: T\nwhen:\n  a:\n  - b\n  - [c]", "5: an item of 'a' cannot be a list"),
    ],
    ids=lambda value: value[:30],
)
def test_one_slip_gives_one_message_at_its_line(text: str, message: str) -> None:
    (problem,) = refusal(text).splitlines()
    assert problem.startswith(f"card.yaml:{message}")


def test_a_long_list_of_problems_is_cut_short() -> None:
    lines = refusal("title: T\n" + "".join(f"key{n}: x\n" for n in range(40))).splitlines()
    assert lines[30:] == ["card.yaml: 10 more problems. Correct these first."]


def test_only_a_comment_that_cuts_a_sentence_is_warned_of() -> None:
    heard: list[str] = []
    parse("kind: panel  # usual\ntitle: Clamp point #12", "card.yaml", Card, warn=heard.append)
    assert [warning.split(",")[0] for warning in heard] == ["card.yaml:2: '#12' is a comment"]


def test_line_of_finds_a_value_or_the_entry_that_lacks_it() -> None:
    text = "title: T\nSteps:\n- ask: A\n- ask: B\n  answer: R"
    assert line_of(text, "steps", 1, "answer") == 5
    assert line_of(text, "steps", 0, "answer") == 3


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_way_of_saving_reads_alike(tmp_path: Path, encoding: str, ending: str) -> None:
    text = "title: Master’s café\nkind: panel\n"
    (path := tmp_path / "card.yaml").write_bytes(text.replace("\n", ending).encode(encoding))
    assert read_text(path) == text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"#" * (2 * 1024 * 1024 + 1), "over 2 MB"),
        (b"PK\x03\x04", "not plain text"),
        (b"\x7fELF\x02\x01\x01\x00" + b"\x01" * 40, "not a text file"),
        ("a: b\nc: रेलवे".encode()[:-1], ":2: the file is damaged here"),
    ],
    ids=["large", "workbook", "binary", "cut Hindi"],
)
def test_what_is_not_text_is_refused(tmp_path: Path, data: bytes, cause: str) -> None:
    (path := tmp_path / "card.yaml").write_bytes(data)
    with pytest.raises(FileError, match=cause):
        read_text(path)


@pytest.mark.parametrize(("name", "cause"), [("absent.yaml", "no such file"), (".", "a folder")])
def test_what_is_not_a_file_is_refused(tmp_path: Path, name: str, cause: str) -> None:
    with pytest.raises(FileError, match=cause):
        read_text(tmp_path / name)


def test_one_stray_byte_in_utf8_is_reported_and_not_misread(tmp_path):
    file = tmp_path / "mixed.yaml"
    file.write_bytes("name: Bârâ\n".encode() + "code: ë\n".encode("cp1252"))
    with pytest.raises(FileError, match=r"mixed.yaml:2: the file is damaged here"):
        read_text(file)
