"""How the student did."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from tutor.core.message import Phrase
from tutor.document.blocks import Block, Heading, Listing, Paragraph
from tutor.teaching.interactive import messages as say


@dataclass
class Score:
    """A decision counts when the student gave it; `skipped` ones were left to the rule."""

    decisions: int = 0
    right: int = 0
    helped: int = 0  # right, but only after a hint or a trial
    skipped: int = 0
    hints: int = 0
    cells: int = 0
    right_cells: int = 0
    mistakes: Counter[Phrase] = field(default_factory=Counter)

    def count_right(self, with_help: bool) -> None:
        self.decisions += 1
        if with_help:
            self.helped += 1
        else:
            self.right += 1

    def summary(self, replay: str) -> Iterator[Block]:
        yield Heading(say.SUMMARY())
        yield Paragraph(say.RIGHT_FIRST_TIME(right=self.right, asked=self.decisions))
        if self.helped:
            yield Paragraph(say.RIGHT_WITH_HELP(count=self.helped))
        if self.skipped:
            yield Paragraph(say.LEFT_TO_THE_RULE(count=self.skipped))
        if self.cells:
            yield Paragraph(say.NUMBERS_RIGHT(right=self.right_cells, asked=self.cells))
        yield Paragraph(say.HINTS_TAKEN(count=self.hints))
        kinds = [(kind(), f" ({count})") for kind, count in self.mistakes.most_common()]
        yield Paragraph(say.MISTAKES(kinds=kinds) if kinds else say.NO_MISTAKES())
        if replay:
            yield Paragraph(say.REPLAY())
            yield Listing(replay)
