"""Deadline risk: the chance of being on time when times vary, and a safer plan."""
