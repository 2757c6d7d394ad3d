"""The SQLite library that ships with the program, and the user's own."""
