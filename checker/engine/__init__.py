"""Evaluates rules over columns of members and decides verdicts."""
