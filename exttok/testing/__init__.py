"""A pack's tests: examples, snapshots and their reports."""
