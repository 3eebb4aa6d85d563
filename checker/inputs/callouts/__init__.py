"""Reads bar callouts: words, then terms, then groups of bars, then the figures that rules use."""
