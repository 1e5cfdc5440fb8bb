"""The statistical models, their training and their files."""
