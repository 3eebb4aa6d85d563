"""One module per output format, all reading the same results."""
