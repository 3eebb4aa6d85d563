"""Scripts for those who work on acicheck."""
