"""What a finished plan says about the shop."""
