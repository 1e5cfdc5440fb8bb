"""The token lattice and all that builds, rewrites and reads it."""
