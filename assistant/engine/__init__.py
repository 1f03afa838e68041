"""Pure: no I/O and no clock. Events, the state and `apply` are here, above the three rooms."""
