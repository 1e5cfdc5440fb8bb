"""The browser pages and the HTTP API of `exttok serve`."""
