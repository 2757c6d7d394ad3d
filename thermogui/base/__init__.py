"""What every other package builds on: errors, language, files and progress."""
