"""What rule authors use: checks, examples and measurements."""
