"""What a procedure can test or quote without asking: all that the station and the record say."""

from assistant.engine.checklist.facts.cautions import CAUTIONS
from assistant.engine.checklist.facts.gear import GEAR
from assistant.engine.checklist.facts.needs import NEEDS
from assistant.engine.checklist.facts.route import ROUTE
from assistant.engine.checklist.facts.signal import SIGNAL
from assistant.engine.checklist.facts.station import RECORD, STATION

FACTS = STATION | RECORD | SIGNAL | GEAR | ROUTE | CAUTIONS | NEEDS
