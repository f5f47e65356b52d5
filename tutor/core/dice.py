"""Random numbers that are the same on every machine and in every Python version."""

import hashlib
import random
from collections.abc import Sequence
from typing import TypeVar

Item = TypeVar("Item")


def derived_seed(*parts: object) -> int:
    digest = hashlib.sha256("\0".join(map(str, parts)).encode("utf-8", "replace")).digest()
    return int.from_bytes(digest[:5], "big")


class Dice:
    """Python promises a stable sequence only for `random()`, so everything is built on that."""

    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed).random

    def between(self, low: int, high: int) -> int:
        return low + int(self._random() * (high - low + 1))

    def between_or_zero(self, low: int, high: int, wanted: bool) -> int:
        """Draws either way, so that the later numbers of a seed do not depend on `wanted`."""
        number = self.between(low, high)
        return number if wanted else 0

    def chance(self, probability: float) -> bool:
        return self._random() < probability

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.between(0, len(items) - 1)]

    def sample(self, items: Sequence[Item], count: int) -> list[Item]:
        left = list(items)
        return [left.pop(self.between(0, len(left) - 1)) for _ in range(count)]

    def shares(self, total: int, parts: int) -> list[int]:
        """Positive whole numbers that add up to `total`."""
        cuts = [0, *sorted(self.sample(range(1, total), parts - 1)), total]
        return [cuts[k + 1] - cuts[k] for k in range(parts)]
