"""Points as people read them: decimals, never fractions."""

from tutor.core.numbers import Q, floor, is_whole
from tutor.document.maths import Decimal, join
from tutor.document.text import Text
from tutor.teaching.sheets import messages as say


def in_hundredths(points: Q) -> float:
    return int(floor(points * 100 + Q(1, 2))) / 100


def as_number(points: Q) -> Text:
    return str(points) if is_whole(points) else join([Decimal(f"{in_hundredths(points):.10g}")])


def in_words(points: Q) -> Text:
    return say.POINTS(n=points, shown=as_number(points))
