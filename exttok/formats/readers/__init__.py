"""One function for each input format: it takes an `InputFile` and yields each document as a `Record`."""
