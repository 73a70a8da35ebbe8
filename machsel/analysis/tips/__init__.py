"""What limits an answer, and what to try next."""
