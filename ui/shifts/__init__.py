"""What the editors and the Plan page both show of shifts."""
