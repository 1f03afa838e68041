"""Works a procedure: its runs, steps and corrections, and the facts that it reads."""
