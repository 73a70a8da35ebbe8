"""What if: the project's scenarios, side by side with the base."""
