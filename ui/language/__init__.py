"""The language of the window and the reports."""
