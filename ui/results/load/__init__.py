"""Each station's load by week, against its capacity with and without what the plan adds."""
