"""The schedule as a graph of what waits for what."""
