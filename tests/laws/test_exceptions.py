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
    "GR 3.40(2)": (HOME_FAILED, (things.point("14"), Fault.DAMAGED)),
    "Appendix II": (HOME_FAILED, (things.telephone("LC 47"), Fault.PHONE)),
    "SR 3.51.7.1": (
        (things.point("13"), Fault.WILL_NOT_SET),
        (things.point("13"), Fault.DISCONNECTED),
    ),
}
"""For route 1A: what is in force, and the news that then lifts a precaution."""


@pytest.mark.parametrize("relief", exceptions.RELIEFS, ids=lambda relief: relief.rule)
def test_the_law_is_breached_without_the_relief(relief, monkeypatch):
    panel = catalogue("panel")
    first, second = (next(e.job for e in panel.news if e.news == {n}) for n in CASES[relief.rule])
    office = panel.office.tell(first).close()
    in_writing = {"signal_cleared": "no", "method": "written", "panel_proof": "no"}
    job = Job("pass-train", {"route": "1A", **in_writing})
    assert no_easier_after(office, job, [second])
    monkeypatch.setattr(exceptions, "RELIEFS", [r for r in exceptions.RELIEFS if r is not relief])
    with pytest.raises(Breach, match="is spared"):
        no_easier_after(office, job, [second])
