"""A simulated station. It holds the truth, and a scripted SM works the real desk against it."""
