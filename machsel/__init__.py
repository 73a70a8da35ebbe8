"""Finds the cheapest machines that finish a shop's orders on time."""
