"""Pure: events, state, stepping through a flow, safeguards. No I/O and no clock."""
