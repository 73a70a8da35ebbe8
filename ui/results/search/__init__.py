"""The best plan and the bound over the time of a search."""
