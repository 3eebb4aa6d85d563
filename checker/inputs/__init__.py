"""Reads design files into columns of members. Knows no clause."""
