"""exttok inside other tools."""
