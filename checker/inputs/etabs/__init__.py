"""ETABS models, from their text files and their exported tables."""
