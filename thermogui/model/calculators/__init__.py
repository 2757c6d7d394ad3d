"""The inputs of each calculator. Their annotations and their order make the forms."""
