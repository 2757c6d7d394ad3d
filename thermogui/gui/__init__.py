"""The window: the only package that knows Qt. It computes nothing."""
