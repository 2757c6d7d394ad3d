"""Green Building XML models."""
