"""Steady conduction through rectangular blocks, in two or three dimensions, after ISO 10211."""
