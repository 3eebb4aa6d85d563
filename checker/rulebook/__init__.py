"""Loads and validates rule files, and compiles their expressions."""
