"""Notices when a pivoting method comes back to a basis."""

from collections.abc import Hashable


class CycleGuard:
    """Remembers the bases since the objective last changed: only those can recur."""

    def __init__(self) -> None:
        self._objective: object = None
        self._seen: dict[Hashable, int] = {}

    def repeats(self, basis: Hashable, objective: object, number: int) -> int | None:
        """The number of the earlier iteration that had this basis, if there was one."""
        if objective != self._objective:
            self._objective, self._seen = objective, {}
        earlier = self._seen.setdefault(basis, number)
        return None if earlier == number else earlier
