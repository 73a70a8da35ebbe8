"""The order book: jobs, their operations, and the time of each on each machine."""
