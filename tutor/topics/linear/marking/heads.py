"""The line of headings above a tableau."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

_RHS = re.compile(
    r"b[*i']*|rhs|rs|r\.s\.?|x0|rechte-seite|right-side|value|wert|solution|lösung|const|="
)
_RATIO = re.compile(r"ratios?|quotient(en)?|q|θi?|theta|b/a.*")
_Z_COLUMN = re.compile(r"-?[zfp]")
_COLUMN = re.compile(r"[^\W\d]{1,5}[0-9]+|[ac-z]")
LABEL = re.compile(r"[-~(]?[^\W\d]\S*|=")


def folded(label: str) -> str:
    return label.casefold().replace("_", "")


def stem(label: str) -> str:
    """Without the marks of a split or shifted variable."""
    return folded(label).rstrip("+-'*")


@dataclass(frozen=True)
class Head:
    """`slots` says what each cell after a row's label is: a column, None for b, "" for nothing."""

    slots: Sequence[str | None]
    rhs_label: str
    ratios: bool  # or any other column after the last slot
    only_ratios: bool = False

    @property
    def columns(self) -> list[str]:
        return [slot for slot in self.slots if slot]


@dataclass(frozen=True)
class HeadReader:
    variables: Collection[str]  # folded

    def _is_column(self, cell: str) -> bool:
        return stem(cell) in self.variables or bool(_COLUMN.fullmatch(stem(cell)))

    def _is(self, pattern: re.Pattern[str], cell: str) -> bool:
        """A user's variable may be called b, q or z."""
        return bool(pattern.fullmatch(folded(cell))) and folded(cell) not in self.variables

    def _unmarked(self, cell: str) -> str:
        """A console without arrows marks the entering column as x2v."""
        marked = cell.endswith("v") and len(cell) > 1 and self._is_column(cell[:-1])
        return (
            cell[:-1]
            if marked and folded(cell) not in self.variables and folded(cell) != "bv"
            else cell
        )

    def _rhs_index(self, names: Sequence[str]) -> int | None:
        repeated = [k for k, c in enumerate(names) if c in names[:k] and _RHS.fullmatch(folded(c))]
        return max(
            (*repeated, *(k for k, c in enumerate(names) if self._is(_RHS, c))), default=None
        )

    def read(self, cells: Sequence[str], band: bool = False) -> Head | None:
        """The head, if the cells are one. A further `band` may hold nothing but b."""
        if not all(LABEL.fullmatch(cell) and not cell.endswith(",") for cell in cells):
            return None
        names = list(map(self._unmarked, cells))
        starts = (k for k, c in enumerate(names) if self._is_column(c) or (k and self._is(_RHS, c)))
        names = names[next(starts, len(names)) :]
        rhs = self._rhs_index(names)
        count = len(names) - 1 if names and self._is(_RATIO, names[-1]) else len(names)
        if rhs and not any(map(self._is_column, names[rhs + 1 : count])):
            count = rhs + 1
        columns = ["" if self._is(_Z_COLUMN, c) else c for c in names[:count]]
        slots = [None if k == rhs else c for k, c in enumerate(columns)]
        only_ratios = count == len(names) - 1 and self._is(_RATIO, names[-1])
        head = Head(slots, "" if rhs is None else names[rhs], count < len(names), only_ratios)
        plausible = all(map(self._is_column, head.columns)) and (head.columns or (band and slots))
        return head if plausible else None
