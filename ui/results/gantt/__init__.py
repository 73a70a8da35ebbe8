"""The Gantt chart, for any problem and schedule, on the screen or on any painter."""
