"""Why each machine is bought, and how much room each station has."""
