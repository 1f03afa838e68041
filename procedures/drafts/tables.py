"""The tables of a draft, in the order that they are asked, with the question for each column."""

from procedures.drafts.columns import Column, Need, Option, Table, choice, naming, yes_or_no
from procedures.models.station import SIGNAL_TITLES

_LOCKING = {name: name for name in ("interlocked", "key-locked", "non-interlocked")}
_DIRECTIONS = (Option("u", "up", "Up"), Option("d", "down", "Down"))
_OUT_OF_USE = yes_or_no("out_of_use", "Out of use", "Is {} out of use?", False)


def _name(thing: str, key: str = "name") -> Column:
    return Column(key, thing.capitalize(), f"What is this {thing} called?", "required")


def _points(key: str, heading: str, question: str, need: Need = "optional") -> Column:
    return naming(key, heading, question, "points", need, "positions")


_DISTANCE = Column(
    "adequate_distance",
    "Distance",
    "What adequate distance do the working rules give {}? With none, trains are stopped first.",
    form="distance",
    options=(
        Option("s", "sand-hump", "sand hump"),
        Option("d", "derailing-switch", "derailing switch"),
    ),
)
_SANCTION = Column(
    "sanction",
    "Sanction",
    "Which approved special instruction allows the short distance or the derailing switch of {}?",
)
_ISOLATION = _points("isolation", "Isolation", "Which points isolate {}?")
_GATES = naming("gates", "Gates", "Which gates must be closed for {}?", "gates", form="names")
_CONTROLS = naming(
    "controls", "Controls", "Which slots, keys or controls does {} need?", "controls", form="names"
)

_STATION = (
    Column("name", "Name", "What is the station's name?", "required"),
    Column("name_hindi", "Name in Hindi", "What is its name in Hindi, for the forms?", "asked"),
    Column("code", "Code", "What is the station's code?", "required"),
    Column("railway", "Railway", "Which railway is it on? Give the name in full.", "required"),
    choice(
        "rule_set",
        "Rule set",
        "Whose rules does the station follow? If neither, south-central is the stricter.",
        {},
    ),
    choice(
        "operation",
        "Worked from",
        "What are the points and signals worked from?",
        {"lever-frame": "lever frame", "panel": "panel", "vdu": "VDU"},
    ),
    choice(
        "signalling",
        "Signalling",
        "Which signalling has the station?",
        {
            "two-aspect": "two-aspect",
            "modified-lower-quadrant": "modified lower quadrant",
            "multiple-aspect": "multiple-aspect",
        },
    ),
    choice("interlocking", "Interlocking", "How are the points locked?", _LOCKING),
    Column("railway_hindi", "Railway in Hindi", "What is the railway's name in Hindi?"),
    Column("working_rules", "Working rules", "Which edition of the working rules is this from?"),
    yes_or_no("terminal", "Terminal", "Is it a terminal station?", False),
    choice(
        "authorities",
        "Authorities",
        "Is the print the authority, or is each one copied onto the book leaf?",
        {"print": "the print", "book-leaf": "the book leaf"},
        "optional",
        "print",
    ),
    Column("standing_reason", "Reason for prints", "Why is a print used in place of the leaf?"),
    Column(
        "first_train_exception",
        "First train rule",
        "Which working rule excepts the station from slowing the first train after reconnection?",
    ),
    Column("remarks", "Remarks", "What does the chart say in words, of no one route?"),
)
_SECTIONS = (
    _name("neighbour", "neighbour"),
    choice(
        "track",
        "Track",
        "Is the line to {} single or double?",
        {"single": "single", "double": "double"},
    ),
    Column(
        "nominated_station",
        "Nominated station",
        "Which station beyond {} also warns trains of a defective signal (GR 3.69(1))?",
    ),
)
_LINES = (
    _name("line"),
    choice(
        "kind",
        "Kind",
        "What kind is {}?",
        {"main": "main", "loop": "loop", "goods-loop": "goods loop", "siding": "siding"},
    ),
    yes_or_no(
        "track_circuited", "Track circuited", "Do track circuits or axle counters show {} clear?"
    ),
    Column("description", "Description", "What is {} called in words, such as Up main?"),
    Column(
        "turnout_speed",
        "Turnout km/h",
        "What speed is sanctioned into {}, in km/h? Give one only where there is a sanction.",
        form="number",
    ),
    _OUT_OF_USE,
)
_SIGNALS = (
    _name("signal"),
    choice(
        "kind",
        "Kind",
        "What kind is {}?",
        {kind: title.removesuffix(" signal") for kind, title in SIGNAL_TITLES.items()},
    ),
    choice("direction", "Direction", "Is {} for Up trains or Down trains?", _DIRECTIONS),
    naming(
        "section",
        "Neighbour",
        "On the side of which neighbour does {} stand? "
        "If a Starter has routes to more than one, give any of them: each route is asked later.",
        "sections",
    ),
    Column("calling_on", "Calling-on", "What is the calling-on signal below {} called?"),
    yes_or_no("telephone", "Telephone", "Has {} a signal post telephone?", False),
    Column("description", "Description", "What is {} called in words, such as Up Loop Starter?"),
    yes_or_no("common", "Common", "Is {} a Starter for a group of lines (GR 5.12)?", False),
    naming("below", "Below", "Which Stop signal is above {} on the same post?", "signals"),
    naming(
        "gates", "Gates", "Which gates does {} protect, apart from routes?", "gates", form="names"
    ),
    _OUT_OF_USE,
)
_POINTS = (
    _name("point"),
    Column(
        "ends",
        "Ends",
        "Which ends has {}? An end faces the trains that meet it at its toe.",
        "required",
        "ends",
    ),
    choice(
        "worked_by",
        "Worked by",
        "How is {} worked?",
        {"motor": "motor", "rodding": "rodding", "hand": "hand"},
    ),
    naming("crank_handle", "Handle", "Which crank handle works {}?", "crank_handles"),
    choice(
        "trap",
        "Trap",
        "Is {} a trap point?",
        (
            Option("n", None, "no"),
            Option("1", "N", "yes, open when Normal"),
            Option("2", "R", "yes, open when Reverse"),
        ),
    ),
    choice(
        "locking",
        "Locking",
        "How is {} locked? None means as the station is, or non-interlocked for a hand point.",
        _LOCKING,
        "optional",
    ),
    choice(
        "out_of_use",
        "Out of use",
        "Is {} out of use, and fixed?",
        (
            Option("n", None, "no"),
            Option("1", "N", "fixed Normal"),
            Option("2", "R", "fixed Reverse"),
        ),
        "optional",
    ),
)
_HANDLES = (
    _name("handle"),
    yes_or_no("interlocked", "Interlocked", "Is {} interlocked with the signals?"),
    Column("kept", "Kept", "Where is {} kept?"),
)
_GATE_COLUMNS = (
    _name("gate"),
    yes_or_no("interlocked", "Interlocked", "Is {} interlocked with the signals?"),
    naming(
        "section", "In section to", "If {} is out in a section: to which neighbour?", "sections"
    ),
    yes_or_no("out_of_use", "Out of use", "Is {} closed to road traffic for good?", False),
)
_CONTROL_COLUMNS = (
    _name("control"),
    choice(
        "kind",
        "Kind",
        "What kind is {}? Another cabin gives a slot or a control: in a failure, you exchange "
        "Private Numbers with it. A siding key or a ground frame is put back, with no numbers.",
        {
            "slot": "slot",
            "control": "control",
            "siding-key": "siding key",
            "ground-frame": "ground frame",
        },
    ),
    Column(
        "worked_from", "Worked from", "Which cabin gives {}? For a key or a frame: where is it?"
    ),
)
_ROUTES = (
    _name("route"),
    naming("signal", "Signal", "At which signal does {} begin?", "signals", "required"),
    naming("to", "To", "At which signal does {} end?", "signals"),
    naming("line", "Line", "Which line does {} lead to, or start from?", "lines"),
    _points("points", "Points", "Which points does a train on {} meet, in order?", "asked"),
    _points("overlap", "Overlap", "Which points are in the overlap of {}?"),
    _DISTANCE,
    _SANCTION,
    _ISOLATION,
    _GATES,
    _CONTROLS,
    naming("section", "Neighbour", "Which neighbour does {} lead to, or come from?", "sections"),
    yes_or_no("calling_on", "Calling-on", "Is {} a route of the calling-on signal?", False),
    Column(
        "stopping_place_sanction",
        "Stopping place",
        "Which sanction lets the line be clear only to the stopping place for {} (GR 3.40(2)(b))?",
    ),
    yes_or_no("signalled", "Signalled", "Can the signal be taken OFF for {}?", True),
    Column("remarks", "Remarks", "What must the SM be told before each train on {}?"),
    _OUT_OF_USE,
)
_OVERLAPS = (
    naming("route", "Route", "Which route has this overlap?", "routes", "required"),
    Column("name", "Overlap", "What is this overlap called?", "required"),
    _points("points", "Points", "Which points are in {}?", "asked"),
    *(_DISTANCE, _SANCTION, _ISOLATION, _GATES, _CONTROLS),
)
_PAIRS = (
    naming("first", "Route", "Which is the first route of the pair?", "routes", "required"),
    naming("second", "With", "Which route do the rules allow with it?", "routes", "required"),
    yes_or_no("isolated", "Isolated", "Are the two lines isolated from each other?"),
    Column("sanction", "Sanction", "Which special instruction allows {} (GR 3.47.1)?"),
    Column("precautions", "Precautions", "What do the working rules require for {}?"),
)
_COUNTERS = (
    _name("counter"),
    choice(
        "counts",
        "Counts",
        "What does {} count?",
        {
            "calling-on": "calling-on",
            "emergency-point": "emergency point",
            "route-release": "route release",
            "sub-route-release": "sub-route release",
            "reset": "reset",
            "other": "other",
        },
    ),
)

TABLES = {
    table.key: table
    for table in (
        Table("station", "The station", "station", _STATION),
        Table("sections", "Neighbours", "neighbour", _SECTIONS, needs_a_row=True),
        Table("lines", "Lines", "line", _LINES, needs_a_row=True),
        Table("signals", "Signals", "signal", _SIGNALS, needs_a_row=True),
        Table("points", "Points", "point", _POINTS),
        Table("crank_handles", "Crank handles", "crank handle", _HANDLES),
        Table("gates", "Gates", "gate", _GATE_COLUMNS),
        Table("controls", "Slots, keys and controls", "control", _CONTROL_COLUMNS),
        Table("routes", "Routes", "route", _ROUTES, needs_a_row=True),
        Table("overlaps", "Overlaps, where a route has several", "overlap", _OVERLAPS),
        Table("simultaneous", "Routes allowed together", "pair", _PAIRS),
        Table("counters", "Counters", "counter", _COUNTERS),
        Table("staff", "Staff who can be posted", "person", (_name("person"),)),
    )
}
