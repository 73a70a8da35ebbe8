"""Cost against finish: the whole staircase, or its step for one budget."""
