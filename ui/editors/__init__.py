"""The pages on which a project is edited, and the list of its faults."""
