"""Measures the members of an IFC model. Lengths are in millimetres throughout."""
