"""The machines on offer: lanes of cards, a plot of price against speed, and a table."""
