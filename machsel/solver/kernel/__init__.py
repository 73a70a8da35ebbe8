"""The compiled inner loops. They run without the GIL, one instance to a thread."""
