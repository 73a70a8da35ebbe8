"""A small page layout, measured in points, that knows nothing of plans."""
