"""The order in which people sort names."""

import re


def natural(name: str) -> list[tuple[int, str]]:
    """A sort key under which E2 comes before E10."""
    parts = re.split(r"([0-9]+)", name.casefold())
    return [
        (len(part.lstrip("0")), part.lstrip("0")) if k % 2 else (0, part)
        for k, part in enumerate(parts)
    ]
