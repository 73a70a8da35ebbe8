"""Deadline and costs: what a project holds besides its jobs and its catalog."""
