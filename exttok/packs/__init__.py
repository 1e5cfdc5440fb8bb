"""Reads rule packs, checks them, and compiles a stack of them."""
