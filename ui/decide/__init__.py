"""The Decide page: the questions that are asked of a plan before money is spent."""
