"""The procedures as cards, for the day that the terminal is dead."""
