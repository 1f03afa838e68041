"""Filled papers drawn as text, PDF and CSV, and the printer that they are sent to."""
