"""The main window, which only puts the features together."""
