"""The report, as PDF and as spreadsheets."""
