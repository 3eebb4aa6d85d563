"""Forces from an analysis: their tables, their load cases, and the members that they belong to."""
