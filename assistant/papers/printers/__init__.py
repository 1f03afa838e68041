"""Sends a paper to the station's printer, and cancels its job."""
