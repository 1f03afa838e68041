"""Reads a route control chart from a spreadsheet into a station file."""
