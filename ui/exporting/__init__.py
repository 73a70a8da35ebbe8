"""Writing files for other programs and for people."""
