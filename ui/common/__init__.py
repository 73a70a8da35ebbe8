"""What every part of the window stands on: theme, icons, plain text, tasks and actions."""
