"""The scale of an axis, the same in every format."""

from math import ceil, floor, log10

from tutor.core.message import Language


def ticks(low: float, high: float, most: int = 8) -> list[float]:
    """Round values from `low` to `high`: multiples of 1, 2 or 5 times a power of ten."""
    power = 10.0 ** floor(log10((high - low) / most))
    step = next(k * power for k in (1, 2, 5, 10) if (high - low) / (k * power) <= most)
    return [k * step for k in range(ceil(low / step), floor(high / step) + 1)]


def tick_label(value: float, language: Language) -> str:
    text = f"{value:.10g}".replace("-", "−")
    return text.replace(".", ",") if language == "de" else text
