"""The project as frozen, validated records, and its file."""
