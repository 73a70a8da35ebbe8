"""The walk of `climb` and `hiker`, step by step."""
