"""Typed text to SI, and SI to text in the display units."""
