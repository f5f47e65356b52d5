"""A method's run with all that it can print: the working, the questions and the drills."""

from dataclasses import dataclass
from functools import cached_property

from internals import PRESETS, Choice, Stepper, View, blocks, drills, explain, maths, pose, task

MOST_OBJECTIONS, MOST_TRIED = 12, 2


@dataclass
class Run:
    """`events` are the steps, and each choice as a pair with the answer that it got."""

    events: list
    view: View

    @cached_property
    def steps(self):
        return [event for event in self.events if not isinstance(event, tuple)]

    @cached_property
    def blocks(self):
        return list(explain(self.steps, self.view))

    @cached_property
    def questions(self):
        """Each choice, its answer, and how it is put."""
        return [
            (*event, pose(event[0], self.view)) for event in self.events if isinstance(event, tuple)
        ]

    @cached_property
    def drills(self):
        of_steps = [drill for step in self.steps for drill in drills(step, self.view)]
        return of_steps + [question.drill for *_, question in self.questions if question.drill]

    @cached_property
    def texts(self):
        """Every sentence, formula and cell, but for the drills' calculations."""
        found = [text for block in self.blocks for text in texts_in(block)]
        for choice, _, question in self.questions:
            wrong = [answer for answer in choice.candidates if choice.objection(answer)]
            found += [text for block in question.scene for text in texts_in(block)]
            found += [question.prompt, question.why, *question.hints]
            found += map(question.objection, wrong[:MOST_OBJECTIONS])
        for choice, _, _ in self.questions[:MOST_TRIED]:
            trials = filter(
                None, (choice.attempt(x) for x in choice.candidates[:3] if isinstance(x, str))
            )
            found += [text for block in explain(trials, self.view) for text in texts_in(block)]
        return found + [drill.prompt for drill in self.drills]


def run(problem, style="standard", rng=None, **options):
    """`style` is a preset's name or a layout. With `rng`, any allowed answer is taken."""
    stepper, events = Stepper(task(problem, **options).working()), []
    event = stepper.advance()
    while event is not None:
        answer = _answer(event, rng) if isinstance(event, Choice) else None
        events.append(event if answer is None else (event, answer))
        event = stepper.advance(answer)
    return Run(events, View(PRESETS.get(style, style)))


def _answer(choice, rng):
    if rng is None:
        return choice.default
    return rng.choice([answer for answer in choice.candidates if not choice.objection(answer)])


def texts_in(block):
    match block:
        case blocks.Heading() | blocks.Paragraph():
            return [block.text]
        case blocks.Formulas():
            return block.items
        case blocks.System():
            return [
                t for line in block.lines for t in (line.lead, blocks.run_together(line), line.tag)
            ]
        case blocks.Table():
            return [text for row in block.rows for text in _cells(block, row)]
        case blocks.Tree():
            return [t for node in block.branches for t in (node.edge, node.title, *node.details)]
    return []


def _cells(table, row):
    """A calculation runs on into the next cell after its =, and into a column without a head."""
    texts, before = [], None
    for head, cell in zip(table.rows[0], map(blocks.content, row), strict=False):
        is_open = isinstance(before, maths.Math) and str(before).endswith("=")
        if is_open or (texts and table.head and head == ""):
            texts[-1] = (texts[-1], " ", cell)
        else:
            texts.append(cell)
        before = cell
    return texts
