"""A station in plain words, to be checked against its working rules before it goes live."""
