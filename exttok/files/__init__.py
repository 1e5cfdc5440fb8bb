"""Bytes to text and back: decoding, tables, and writing that is never left half done."""
