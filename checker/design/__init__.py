"""Chooses sizes and bars. It knows no limit of the code: every candidate goes through the rules."""
