"""What to do now: the engine, the desk, the papers and the two front ends."""
