"""The answer first: what to buy, what it costs and how hard each machine works."""
