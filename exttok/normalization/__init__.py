"""Normalizers: ordered rewrites that turn text into words, and words into stems."""
