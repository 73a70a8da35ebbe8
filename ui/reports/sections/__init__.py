"""The sections of a report. Each is a function that writes into a Flow."""
