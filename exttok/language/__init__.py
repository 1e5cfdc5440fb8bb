"""The rule language: its grammar, its syntax tree and its compiler."""
