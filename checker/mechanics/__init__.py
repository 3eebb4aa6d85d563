"""Pure functions on arrays. Every constant of the code comes in as an argument."""
