"""The working behind a check: its formula in symbols, then in numbers, then the result."""
