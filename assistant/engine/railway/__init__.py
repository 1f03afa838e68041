"""The railway's own rules: what stands in the yard, and what that asks of a train."""
