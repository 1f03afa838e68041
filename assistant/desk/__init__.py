"""The one door for front ends: read the state, ask the engine, append, in one transaction."""
