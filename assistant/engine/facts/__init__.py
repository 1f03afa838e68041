"""What a procedure can test or quote without asking: all that the station and the record say."""

from assistant.engine.facts.gear import GEAR
from assistant.engine.facts.route import ROUTE
from assistant.engine.facts.signal import SIGNAL
from assistant.engine.facts.station import RECORD, STATION

FACTS = STATION | RECORD | SIGNAL | GEAR | ROUTE
