"""Only for `python -m acicheck`. The Python interface is the package `checker`."""
