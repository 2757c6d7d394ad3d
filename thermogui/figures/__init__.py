"""Results as drawings, the same for the window and the report."""
