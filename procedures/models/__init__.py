"""Stations, flows, forms, rule sets and sheets as pydantic models. No file is read here."""
