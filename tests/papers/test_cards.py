"""The paper fallback: its size, that it loses nothing, and that it holds what the judge needs."""

import re
from dataclasses import replace
from functools import cache
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

from assistant.desk.editions import read_edition
from assistant.desk.home import PRACTICE
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import holds
from assistant.engine.checklist.lists import LISTS
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.edition import Edition
from assistant.engine.items import Stamp
from assistant.engine.railway import judge, out_of_use
from assistant.engine.railway.movements import Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.verdict import Act
from assistant.engine.turn import Turn
from assistant.papers.cards import main_line
from assistant.papers.cards.chapter import chapter
from assistant.papers.cards.route_table import route_table
from assistant.papers.cards.wording import fill, member_in_words
from assistant.papers.checklist import blank_checklist, whole_set
from assistant.papers.pdf import as_pdf
from assistant.papers.text import as_text
from procedures.reader.library import Library
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.driving import Station

HOME, POINT, NEXT = "defective-home-signal", "motor-point-failure", "pass-train"
FOG = """
title: Fog
says: Fog has come down
steps:
  - choose: Can you see the Home signal?
    asks: visible
    options: {yes: It can be seen, no: It cannot be seen}
    rules: SWR 7.2
  - {when: {visible: yes}, end: Nothing more is needed., outcome: recorded}
  - {enter: "Who goes out?", asks: fog_signaller, rules: SWR 7.3}
  - {end: It is in the diary., outcome: recorded}
"""
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("paper")]
stations = pytest.mark.parametrize("name", PRACTICE_STATIONS)


@cache
def edition_of(name):
    return read_edition(PRACTICE_STATIONS[name], Path(__file__).parent)


@cache
def set_of(name):
    return whole_set(edition_of(name))


@cache
def chapter_of(name, procedure):
    return chapter(edition_of(name), procedure)


def cards_in(sheet):
    return {block.number: block for block in sheet.blocks if block.kind == "card"}


def words_of(card):
    return " ".join(" ".join((row.condition, row.text, *sum(row.answers, ()))) for row in card.rows)


@stations
@pytest.mark.parametrize("procedure", [HOME, POINT, NEXT])
def test_a_main_failure_takes_two_pages_and_then_comes_the_table(name, procedure):
    sheet = blank_checklist(edition_of(name), procedure).marked(PRACTICE)
    pages = PdfReader(BytesIO(as_pdf(sheet))).pages
    assert [page.extract_text().count("Point ends") for page in pages[:3]] == [0, 0, 1]
    assert "T/369(3b)" in pages[1].extract_text()
    assert sheet.blocks[0] == cards_in(set_of(name))[sheet.blocks[0].number]


@stations
def test_every_pointer_leads_somewhere_and_never_back_up(name):
    cards = cards_in(set_of(name))
    for card in cards.values():
        assert {*re.findall(r"card (\d+(?:\.\d+)?)", words_of(card))} <= cards.keys()
        numbers = [int(row.number.strip("+")) for row in card.rows if row.number]
        for row in card.rows:
            for target in map(int, re.findall(r"(?:to|heed) step (\d+)", str(row.answers))):
                assert int(row.number.strip("+")) < target <= max(numbers), (card.number, row)


@stations
def test_a_checklist_comes_with_each_branch_that_it_names_as_the_set_numbers_it(name):
    cards = cards_in(blank_checklist(edition_of(name), NEXT))
    named = {n for card in cards.values() for n in re.findall(r"card (\d+\.\d+)", words_of(card))}
    assert named == {number for number in cards if "." in number}
    assert cards.items() <= cards_in(set_of(name)).items()


@stations
def test_the_set_has_an_index_and_reads_at_80_columns(name):
    index, *_ = set_of(name).blocks
    cards, covers = cards_in(set_of(name)), edition_of(name).library.covers
    listed = [cards[row.number].title for row in index.rows if row.number]
    assert sorted(listed) == sorted(cover.title for cover in covers.values())
    text = as_text(set_of(name), width=79)
    assert max(map(len, text.splitlines())) <= 79
    assert not re.search(r"[{}]|\b(not not|the the)\b", " ".join(text.split()))


NEVER_SO = {"route.key_locked", "signal.block_post", "route.still_clamped", "first_train"}
"""Either no practice station has it, or only the record knows it."""


def on_paper(library, steps, stations):
    """Each step that is not for the screen alone, nor for some other kind of station."""
    for step in steps:
        of_station = tuple({k: v for k, v in way.items() if "station." in k} for way in step.when)
        wanted = {(fact, value) for way in step.when for fact in way for value in way[fact]}
        is_idle = wanted & {("paper_in_hand", "yes"), *((fact, "yes") for fact in NEVER_SO)}
        if not (step.screen_only or is_idle) and any(holds(each, of_station) for each in stations):
            yield step
            inner = library.parts[step.use].steps if step.use else step.steps
            yield from on_paper(library, inner, stations)


def test_nothing_in_the_flows_is_lost_from_the_sets():
    editions = list(map(edition_of, PRACTICE_STATIONS))
    contexts = [StepContext(each, None, None, None, {}) for each in editions]
    cards = (card for name in PRACTICE_STATIONS for card in cards_in(set_of(name)).values())
    printed = " ".join(map(words_of, cards)).casefold()
    library, lost = editions[0].library, set()
    for procedure in library.covers:
        for step in on_paper(library, library.procedures[procedure].steps, contexts):
            # The words before a blank change with it: "train {train}" is "the train".
            text = re.sub(r"(\S+ ){0,3}\S*\{.*?\}", ",", step.question or step.end)
            phrase = max(re.split(r"[.,:?]", text), key=len).strip()
            if fill(contexts[0], phrase, {}).casefold() not in printed:
                lost.add(step.question or step.end)
    assert not lost


def test_a_stations_own_procedure_and_notes_come_out(tmp_path):
    own = tmp_path / "procedures" / "flows" / "fog.yaml"
    own.parent.mkdir(parents=True)
    own.write_text(FOG)
    file = tmp_path / "station.yaml"
    notes = "notes: {keys_held: Keys go in the red box., visible: Look from the footbridge.}"
    file.write_text(f"{PRACTICE_STATIONS['vdu'].read_text('utf-8')}\n{notes}\n", "utf-8")
    edition = read_edition(file, tmp_path)
    assert "Keys go in the red box." in words_of(chapter(edition, HOME).card)
    index, *blocks = whole_set(edition).blocks
    (number,) = (row.number for row in index.rows if row.text == "Fog has come down")
    (card,) = (block for block in blocks if getattr(block, "number", "") == number)
    assert "Look from the footbridge." in card.rows[0].text
    assert card.rows[0].answers == (("Yes", "END. Nothing more is needed"),)
    assert card.rows[1].text.startswith("Who goes out")


# The judge's needs


def needs_met_with(root, name, procedure, route, gear):
    """Works the failure at a real desk, and asks the judge at every step what a form would need.

    Returns those needs, and what the steps could read meanwhile.
    """
    station = Station(root, name)
    route, _, overlap = route.partition("/")
    given = {"route": route, "signal_cleared": "no", "point_responded": "no", "other_route": "none"}
    given |= {
        "route_overlap": overlap,
        "panel_proof": "no",
        "method": "written",
        "signal" if procedure == HOME else "point": gear,
    }
    walk = station.walk(procedure, given, until="signal" if procedure == HOME else "point")
    needs, moments = set(), []
    while not walk.authorities:
        desk = station.desk
        turn = Turn(lambda _, desk=desk: desk.edition, desk.state, Stamp(station.clock(), "SM"))
        context = waiting_at(turn, turn.run(walk.run))[1].with_local({"way": Way.WRITTEN})
        is_chosen = context.name("route") and not context.layout.route.overlaps
        if is_chosen and context.railway.restrictions:
            needs |= {*judge.needs(context.railway, replace(context.movement, signal_off=False))}
            moments.append(context)
        walk.give(walk._answer(walk.step))
    station.desk.close()
    return needs, moments


def failures_at(name):
    """Each signalled route, with its Home if it has one, and with each of its motor points."""
    for path in edition_of(name).yard.layouts.values():
        if path.is_for_its_signal and not out_of_use.reason(path):
            if path.signal.kind == "home":
                yield HOME, path.name, path.signal.name
            motors = (p for p in path.points if p.worked_by == "motor" and not p.out_of_use)
            yield from ((POINT, path.name, point.name) for point in motors)


def is_reached(row, moments):
    """Whether each condition that is printed on the row, or above it, comes true for this train."""
    rows = (*row.heads, row)
    loop = next((each.step.for_each for each in reversed(rows) if each.step.for_each), "")

    def contexts():
        for moment in moments:
            members = LISTS[loop].read(moment) if loop else ()
            yield from (moment.about(LISTS[loop].gives, each) for each in members)
            yield from () if loop else (moment,)

    def condition(ways):
        return tuple({test.fact: test.values for test in way} for way in ways)

    return any(
        all(
            holds(context, condition(each.guard.when))
            and not (each.guard.unless and holds(context, condition(each.guard.unless)))
            and (not each.only_there or context.name("route") in each.routes)
            for each in rows
        )
        for context in contexts()
    )


def unmet(edition, rows, needs, moments, failed):
    """The needs that no step meets, before the form is issued, for a reader of these rows."""
    issue = next(
        at
        for at, row in enumerate(rows)
        if any(e.issues and row.step.authorises for e in row.step.effects)
    )
    reached = [row for row in rows[:issue] if is_reached(row, moments)]
    route = moments[0].layout
    table = next(block for block in route_table(edition) if block.kind == "table")
    _, ends, gates, *_ = next(row for row in table.rows if row[0].startswith(f"{route.name}:"))
    every_end = member_in_words("route.ends_to_clamp", Way.WRITTEN)

    def is_met(need):
        if need.what is Act.RIGHT_PAPER:
            return any(row.step.authorises and is_reached(row, moments) for row in rows[issue:])
        steps = [row for row in reached if need.what in (row.step.asks, row.step.also)]
        if need.what in (Check.END_POSITION, Check.END_CLAMPED):
            point = edition.station.point_of_end[need.subject].name
            loops = [each.each for row in steps for each in (*row.heads, row)]
            is_listed = f"{need.subject}\u00a0{route.route.positions[point]}" in ends
            is_covered = any(each.startswith(every_end) for each in loops)
            return is_listed and (is_covered or (bool(steps) and point == failed))
        if need.subject.startswith("gate "):
            steps = [row for row in steps if any("gate" in r.each for r in (*row.heads, row))]
            return bool(steps) and need.subject.removeprefix("gate ") in gates
        if need.what is Act.PERSON_POSTED:
            at_points = need.subject.startswith("points")
            return any((row.step.about == "points") == at_points for row in steps)
        if need.what is Act.POINT_CRANKED:
            return bool(steps) and any(
                e.opens == "cap" for row in reached for e in row.step.effects
            )
        return bool(steps)

    return {f"{need.what} {need.subject}".strip() for need in needs if not is_met(need)}


@stations
def test_the_two_pages_hold_every_precaution_that_the_judge_needs(name, tmp_path):
    edition = edition_of(name)
    for at, (procedure, route, gear) in enumerate(failures_at(name)):
        needs, moments = needs_met_with(tmp_path / str(at), name, procedure, route, gear)
        rows = chapter_of(name, procedure).drafted
        assert not unmet(edition, rows, needs, moments, gear), (procedure, route, gear)

        later = [each for each in moments if each.run.stage.procedure == NEXT]
        still = {need for each in later for need in judge.needs(each.railway, each.movement)}
        rows = chapter_of(name, NEXT).drafted
        assert not unmet(edition, rows, still, later, gear), (NEXT, route, gear)


def test_so_do_they_where_one_route_of_each_kind_stands_for_the_others(tmp_path, monkeypatch):
    monkeypatch.setattr(main_line, "MOST_ROUTES", 0)
    file, text = tmp_path / "station.yaml", PRACTICE_STATIONS["panel"].read_text("utf-8")
    route = re.search(r".*name: 1A,.*\n", text)[0]
    file.write_text(text.replace(route, route + route.replace("1A", "1C")), "utf-8")
    edition = read_edition(file, tmp_path)
    assert "1A" not in main_line.main_lines(edition)[HOME].routes()
    rows = chapter(edition, HOME).drafted
    assert not any(row.routes for row in rows)
    needs, moments = needs_met_with(tmp_path, "panel", HOME, "1A", "S1")
    assert not unmet(edition, rows, needs, moments, "S1")


@pytest.mark.parametrize(("procedure", "gear"), [(HOME, "S1"), (POINT, "13")])
def test_a_card_that_lacks_any_one_precaution_is_found_out(procedure, gear, tmp_path):
    needs, moments = needs_met_with(tmp_path, "panel", procedure, "1A", gear)
    rows = chapter_of("panel", procedure).drafted
    assert {"end_clamped", "keys_held", "pn_received", "train_stopped"} <= {n.what for n in needs}
    for what in {need.what for need in needs} - {Act.RIGHT_PAPER}:
        without = [row for row in rows if what not in (row.step.asks, row.step.also)]
        missed = unmet(edition_of("panel"), without, needs, moments, gear)
        assert what in {each.split()[0] for each in missed}


def test_a_precaution_that_the_flows_keep_to_the_screen_is_found_out(tmp_path):
    shipped = edition_of("panel")
    file = "parts/train-stopped.yaml"
    text = shipped.library.texts[file].replace("    asks:", "    screen_only: yes\n    asks:")
    edition = Edition(shipped.station, Library(shipped.library.texts | {file: text}), shipped.id)
    needs, moments = needs_met_with(tmp_path, "panel", POINT, "1A", "13")
    assert unmet(edition, chapter(edition, POINT).drafted, needs, moments, "13") == {
        "train_stopped"
    }


def test_a_routes_remarks_are_in_the_route_table(open_station):
    station = open_station("panel", {"name: 1B,": "name: 1B, remarks: Goods trains only,"})
    rows = route_table(station.desk.edition)[1].rows
    assert [row[0][:2] for row in rows if "Goods trains only" in row[0]] == ["1B"]
