"""The search for a plan, in whole ticks. `solve.solve` is the way in."""
