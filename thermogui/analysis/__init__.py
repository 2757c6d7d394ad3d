"""Model and physics joined into named, immutable results, with their working and warnings."""
