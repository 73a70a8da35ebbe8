"""The schedule as a table to sort, filter and copy."""
