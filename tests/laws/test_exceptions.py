"""An exception that the product no longer needs must come off the list."""

import pytest

from assistant.engine.railway import things
from assistant.engine.railway.restrictions import Fault
from tests.laws import exceptions
from tests.laws.catalogue import catalogue
from tests.laws.comparing import Breach
from tests.laws.office import Job
from tests.laws.worse import no_easier_after

HOME_FAILED = (things.signal("S1"), Fault.DEFECTIVE)
CASES = {
    "starter_kept_at_on": ("panel", "1A", HOME_FAILED, (things.point("14"), Fault.DAMAGED)),
    "gate_advised": ("panel", "1A", HOME_FAILED, (things.telephone("LC 47"), Fault.PHONE)),
    "caution_order": (
        *("vdu", "05"),
        (things.gate("LC 90"), Fault.DEFECTIVE),
        (things.telephone("LC 90"), Fault.PHONE),
    ),
    "st_permission": (
        *("panel", "1A"),
        (things.point("13"), Fault.WILL_NOT_SET),
        (things.point("13"), Fault.DISCONNECTED),
    ),
}
"""A station and a route, what is in force, and the news that then lifts a precaution."""


@pytest.mark.parametrize("relief", exceptions.RELIEFS, ids=lambda relief: relief.instead)
@pytest.mark.slow
def test_the_law_is_breached_without_the_relief(relief, monkeypatch):
    station, route, *faults = CASES[relief.instead]
    known = catalogue(station)
    first, second = (next(e.job for e in known.news if e.news == {n}) for n in faults)
    office = known.office.tell(first).close()
    in_writing = {"signal_cleared": "no", "method": "written", "panel_proof": "no"}
    job = Job("pass-train", {"route": route, **in_writing})
    assert no_easier_after(office, job, [second])
    monkeypatch.setattr(exceptions, "RELIEFS", [r for r in exceptions.RELIEFS if r is not relief])
    with pytest.raises(Breach, match="is spared"):
        no_easier_after(office, job, [second])
