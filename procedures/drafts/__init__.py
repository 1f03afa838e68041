"""A station while it is being set up or edited, with answers still missing."""
