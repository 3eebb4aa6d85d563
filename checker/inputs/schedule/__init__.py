"""Reads schedules and force tables as they come out of Revit, ETABS and Excel."""
