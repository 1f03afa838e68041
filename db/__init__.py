"""What happened: an append-only, hash-chained journal. Knows nothing of railways."""
