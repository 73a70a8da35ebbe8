"""Grabowski and Werwiński's two heuristics, `climb` and `hiker`."""
