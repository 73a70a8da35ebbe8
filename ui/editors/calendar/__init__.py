"""The shop calendar, and fields that take dates."""
