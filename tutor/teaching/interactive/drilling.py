"""A line of numbers to type: its hints, and its marking cell by cell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tutor.core.amounts import Amount, as_amount
from tutor.core.message import Message, Phrase
from tutor.document.blocks import Paragraph
from tutor.document.explain import Blank, Drill
from tutor.document.maths import Math, join
from tutor.document.text import Text, separated
from tutor.files.cells import cell_amount, is_rounding_of, split_cells
from tutor.teaching.interactive import messages as say
from tutor.teaching.interactive.score import Score

_NOTHING = ("-", "--", "x", "/", "inf", "∞")
_HINTS = 3


@dataclass
class Attempt:
    """The student's work on one drill. Only numbers typed without a hint are right first time."""

    drill: Drill
    score: Score
    hints: int = 0
    wrong: Sequence[Blank] = ()  # in the last line that was marked
    is_right: bool = False

    def instructions(self) -> Message:
        count = len(self.drill.blanks)
        return say.ONE_NUMBER() if count == 1 else say.HOW_MANY(count=count)

    def rule(self) -> Paragraph:
        return Paragraph(self.drill.rule or self.instructions())

    def hint(self) -> Paragraph:
        """The rule, then the calculations without their results, then with them."""
        if self.hints < _HINTS:
            self.hints += 1
            self.score.hints += 1
        blanks = self.wrong or self.drill.blanks
        worked = separated((_labelled(blank, blank.calculation) for blank in blanks), "; ")
        texts = (self.rule().text, _place(blanks), (worked, "."))
        return Paragraph(say.HINT(n=self.hints, of=_HINTS, text=texts[self.hints - 1]))

    def mark(self, line: str) -> Iterator[Paragraph]:
        """A second miss shows the calculation."""
        blanks, is_first = self.drill.blanks, not self.wrong
        cells = typed_cells(line, len(blanks))
        if len(cells) != len(blanks) or not all(map(is_readable, cells)):
            yield Paragraph(self.instructions())
            return
        wrong = [(c, b) for c, b in zip(cells, blanks, strict=True) if not is_right(c, b)]
        self.wrong, self.is_right = [blank for _, blank in wrong], not wrong
        if is_first:
            self.score.cells += len(cells)
        if is_first and not self.hints:
            self.score.right_cells += len(cells) - len(wrong)
        for cell, blank in wrong:
            kind, remark = fault(cell, blank)
            if is_first:
                self.score.mistakes[kind] += 1
            worked = "" if is_first else (" ", say.WORKED(how=blank.calculation))
            yield Paragraph((remark, worked), "bad")
        if not wrong:
            yield Paragraph(say.RIGHT(), "good")


def _place(blanks: Sequence[Blank]) -> Text:
    begun = [_labelled(b, start) for b in blanks if (start := _without_result(b.calculation))]
    if begun:
        return say.WORK_OUT(calculations=separated(begun, "; "))
    return say.READ_OFF(places=[blank.label for blank in blanks])


def _labelled(blank: Blank, calculation: Text) -> Text:
    named = isinstance(calculation, Math) and str(calculation).startswith(f"{blank.label} =")
    return calculation if named else (blank.label, ": ", calculation)


def _without_result(calculation: Text) -> Math | None:
    """Of u = c − v = 7 − 4 = 3, all up to the first side that has only numbers."""
    if not isinstance(calculation, Math):
        return None
    start = 0
    for end in (k for k, atom in enumerate(calculation.atoms) if atom == "="):
        side = str(Math(calculation.atoms[start:end]))
        if not re.search(r"[^\W\d]", re.sub("min|max|M|ε", "", side)):
            return join([Math(calculation.atoms[:end]), "= ?"])
        start = end + 1
    return None


def typed_cells(line: str, count: int) -> list[str]:
    """Blanks, `;` or `|` separate. Commas do too, unless they make better sense as decimal ones."""
    cells = split_cells(re.sub(r"[;|│]|,(?=\s|$)", " ", line))
    by_comma = split_cells(line.replace(",", " "))
    return by_comma if len(cells) != count == len(by_comma) else cells


def is_readable(cell: str) -> bool:
    return cell.lower() in _NOTHING or cell_amount(cell) is not None


def is_right(cell: str, blank: Blank) -> bool:
    amount = cell_amount(cell)
    return (None if amount is None else Amount(*amount)) == blank.value


def fault(cell: str, blank: Blank) -> tuple[Phrase, Text]:
    """The kind of mistake, and a remark that does not yet give the value away."""
    amount, value = cell_amount(cell), blank.value
    kind = "arithmetic"
    if amount and value is not None and -Amount(*amount) == value:
        kind = "sign"
    elif value is not None and is_rounding_of(cell, as_amount(value).number):
        kind = "rounded"
    return say.MISTAKE_KINDS[kind], say.CELL_FAULTS[kind](place=blank.label, found=cell)
