"""The blocks of one variant's sheet and solutions."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from string import ascii_lowercase

from tutor.core.errors import InputError
from tutor.core.numbers import Q, finite_decimal, total
from tutor.core.options import flag, split_list
from tutor.core.steps import Result, Step
from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.explain import View, explain
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.document.maths import Decimal, join
from tutor.document.text import Text, separated
from tutor.framework.topic import Posed, Problem
from tutor.library import catalog
from tutor.library.messages import NOT_FOR_KIND
from tutor.library.running import Task
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.definition import ExerciseSpec, Sheet
from tutor.teaching.sheets.problems import Given
from tutor.teaching.sheets.roster import Student
from tutor.teaching.tasks import posed_task
from tutor.teaching.working import document_blocks


@dataclass(frozen=True)
class Part:
    """One task of an exercise, worked."""

    name: str
    wording: Text
    task: Task
    steps: Sequence[Step]

    @property
    def result(self) -> Result:
        assert isinstance(self.steps[-1], Result)
        return self.steps[-1]


@dataclass(frozen=True)
class Worked:
    number: int
    spec: ExerciseSpec
    given: Given
    problem: Problem
    parts: Sequence[Part]

    def view(self, view: View) -> View:
        """An exercise's own options go before the sheet's style."""
        options = self.given.options
        layout = PRESETS[options.one_of("style", STYLES)] if options.text("style") else view.layout
        if "z_column" in options.settings:
            layout = layout.with_z_column()
        return replace(view, layout=layout)


def _choice(part: str) -> Text:
    enter, colon, leave = part.partition(":")
    if colon and "=" not in part:
        return say.EXCHANGE(enter=enter.strip(), leave=leave.strip())
    return part


def _solve_wording(task: Task, steps: Sequence[Step], result: Result) -> Text:
    """The question, and whatever the model solution depends on."""
    method = task.options.method if task.options.method != "auto" else result.method
    title = task.topic.methods.get(method, task.method).title()
    options = replace(task.options, method=method)
    sentences = list(task.topic.instructions(Posed(task.problem, options, steps, title)))
    if (rule := options.text("rule")) in say.RULES:
        sentences.append(say.BY_RULE(rule=say.RULES[rule]()))
    if options.path:
        sentences.append(
            say.BY_PATH(choices=separated(map(_choice, split_list(options.path)), "; "))
        )
    return separated(sentences, " ")


def work(number: int, spec: ExerciseSpec, given: Given) -> Worked:
    problem, options = given.problem(spec), given.options
    relax = catalog.topic(problem.kind).relax
    if relax and options.settings.get("relax"):
        problem = relax(problem)
    parts = []
    for name in spec.tasks:
        wording, task = posed_task(name, problem, options)
        steps = list(task.steps())
        part = Part(name, wording, task, steps)
        parts.append(replace(part, wording=wording or _solve_wording(task, steps, part.result)))
    for setting in spec.options.settings:
        if setting != "relax" and not any(setting in part.task.options.settings for part in parts):
            raise InputError(say.UNUSED_OPTION(option=flag(setting)))
    if spec.tableaus and not catalog.topic(problem.kind).template:
        raise InputError(NOT_FOR_KIND(option="tableaus", kind=problem.kind))
    return Worked(number, spec, given, problem, parts)


def _points(points: Q) -> Text:
    digits = finite_decimal(points)
    return say.POINTS(
        n=points, shown=join([Decimal(digits)]) if digits and "." in digits else str(points)
    )


def _paragraphs(text: str) -> Iterator[Block]:
    return (Paragraph(" ".join(part.split())) for part in text.split("\n\n") if part.strip())


def _head(sheet: Sheet, student: Student | None, solutions: bool) -> Iterator[Block]:
    yield Heading(say.SOLUTIONS_OF(title=sheet.title) if solutions else sheet.title, 0)
    points = [spec.points for spec in sheet.exercises if spec.points is not None]
    facts: list[Text] = [
        sheet.course,
        say.DUE(due=sheet.due) if sheet.due else "",
        _points(total(points)) if points else "",
    ]
    if any(facts):
        yield Paragraph(separated(filter(None, facts), " · "), "quiet")
    if student:
        person = separated(filter(None, (student.name, student.number)), ", ")
        yield Paragraph(person or say.VARIANT(n=student.key), "answer")


def _title(worked: Worked) -> Heading:
    spec = worked.spec
    points = "" if spec.points is None else (" (", _points(spec.points), ")")
    return Heading(
        (say.EXERCISE(n=worked.number), (": ", spec.title) if spec.title else "", points)
    )


def _statement(worked: Worked) -> Iterator[Block]:
    step = catalog.topic(worked.problem.kind).statement(worked.problem)
    return (
        block for block in explain([step], View(as_exercise=True)) if not isinstance(block, Heading)
    )


def _lettered(worked: Worked) -> list[tuple[Text, Part | None]]:
    """The tasks with their letters. A story's first task is to find the model."""
    tasks: list[tuple[Text, Part | None]] = [(say.MODEL(), None)] if worked.given.story else []
    tasks += [(part.wording, part) for part in worked.parts]
    if len(tasks) == 1:
        return tasks
    return [
        ((f"({letter}) ", text), part)
        for letter, (text, part) in zip(ascii_lowercase, tasks, strict=False)
    ]


def sheet_blocks(
    sheet: Sheet, student: Student | None, exercises: Sequence[Worked], view: View
) -> Iterator[Block]:
    yield from _head(sheet, student, solutions=False)
    yield from _paragraphs(sheet.text)
    for worked in exercises:
        yield _title(worked)
        yield from _paragraphs(worked.spec.text)
        yield from worked.given.story or _statement(worked)
        yield from (Paragraph(text) for text, _ in _lettered(worked))
        yield from _empty_tableaus(worked, worked.view(view))


def _tableaus(part: Part) -> list[Step]:
    return [step for step in part.steps if step.type in ("tableau", "plan")]


def lacks_tableaus(worked: Worked) -> bool:
    return worked.spec.tableaus is True and not any(map(_tableaus, worked.parts))


def _empty_tableaus(worked: Worked, view: View) -> Iterator[Block]:
    """Only the first has its basis; the others would give the pivots away."""
    part, wanted = max(worked.parts, key=lambda part: bool(_tableaus(part))), worked.spec.tableaus
    template, steps = part.task.topic.template, _tableaus(part)
    if not (wanted and template):
        return
    tables = template(worked.problem, part.task.options, view)
    for k in range(len(steps) if wanted is True else wanted):
        if k and steps and tables.like:
            yield tables.like(steps[min(k, len(steps) - 1)])
        else:
            yield tables.later if k else tables.first


def _demoted(blocks: Iterable[Block]) -> Iterator[Block]:
    return (
        replace(block, level=min(block.level + 1, 3)) if isinstance(block, Heading) else block
        for block in blocks
    )


def solution_blocks(
    sheet: Sheet, student: Student | None, exercises: Sequence[Worked], view: View, brief: bool
) -> Iterator[Block]:
    yield from _head(sheet, student, solutions=True)
    for worked in exercises:
        yield _title(worked)
        yield from worked.given.story or _statement(worked)
        shown: list[Step] = []
        for text, part in _lettered(worked):
            yield Paragraph(text, "answer")
            if part is None:
                yield from _statement(worked)
                continue
            steps = [part.result] if brief else _unseen(part.steps, shown)
            shown += steps
            own = worked.view(view)
            blocks = document_blocks(part.task, steps, own) if not brief else explain(steps, own)
            yield from _demoted(b for b in blocks if not (brief and isinstance(b, Heading)))


def _unseen(steps: Sequence[Step], shown: Sequence[Step]) -> list[Step]:
    """A later task does not repeat the problem, nor a simplex run that an earlier one has shown."""
    seen = [(step.type, step.data()) for step in shown]
    rest = [step for step in steps[:-1] if step.type != "problem"]
    repeated = [(step.type, step.data()) in seen for step in rest]
    whole_run = all(
        again for again, step in zip(repeated, rest, strict=True) if step.type == "tableau"
    )
    return [
        *(
            step
            for step, again in zip(rest, repeated, strict=True)
            if not (again and whole_run and shown)
        ),
        steps[-1],
    ]
