"""The price of time: cost against finish, and the soonest finish for a budget."""
