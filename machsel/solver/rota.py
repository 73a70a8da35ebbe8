"""Where units have long queues, single moves stall. Larger changes then take turns with them."""

TILTING, SHAKING, MOVING = range(3)
# A turn ends after so many iterations, at least and at most, that have not won this share of the
# lateness.
SHORTEST_TURN, LONGEST_TURN, WORTHWHILE = 150, 4000, 0.03


class Rota:
    """A turn lasts while it gains, and a gainful way waits longer."""

    def __init__(self) -> None:
        self.way = TILTING
        self._patience = [600.0, 600.0, 600.0]
        self._idle, self._won, self._gained = 0, 0.0, False

    def count(self, iterations: int, won: float) -> bool:
        """They won that share of the lateness. True if another way's turn now begins."""
        self._gained |= won > 0
        self._idle, self._won = self._idle + iterations, self._won + max(0, won)
        if self._won >= WORTHWHILE:
            self._idle, self._won = 0, 0
        patience = self._patience[self.way]
        if self._idle < patience:
            return False
        patience *= 1.4 if self._gained else 0.6
        self._patience[self.way] = min(max(patience, SHORTEST_TURN), LONGEST_TURN)
        self.way = (self.way + 1) % len(self._patience)
        self._idle, self._won, self._gained = 0, 0, False
        return True

    def extend(self, iterations: int) -> None:
        self._idle -= iterations
