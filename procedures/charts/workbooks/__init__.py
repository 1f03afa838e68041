"""Each spreadsheet format, read into the same plain sheets with a bounded amount of work."""
