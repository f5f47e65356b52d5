"""An exercise with its tasks worded and solved."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256
from string import ascii_lowercase

from tutor.core.choice import Answer, Choice
from tutor.core.errors import InputError
from tutor.core.message import Phrase
from tutor.core.options import Options, flag, split_list
from tutor.core.stepper import Stepper
from tutor.core.steps import Result, Step
from tutor.document.explain import View
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.document.text import Text, separated
from tutor.framework.topic import Posed, Problem
from tutor.library import catalog
from tutor.library.messages import NOT_FOR_KIND
from tutor.library.running import Task
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.definition import ExerciseSpec
from tutor.teaching.sheets.problems import Given
from tutor.teaching.tasks import posed_task

CODE_LENGTH = 6


@dataclass(frozen=True)
class Part:
    """One task of an exercise, worked. An exercise's only task has no letter."""

    name: str
    letter: str
    wording: Text
    task: Task
    steps: Sequence[Step]

    @property
    def result(self) -> Result:
        assert isinstance(self.steps[-1], Result)
        return self.steps[-1]


@dataclass(frozen=True)
class Exercise:
    """Unless it is `Worked`, it has only text."""

    number: int
    spec: ExerciseSpec
    given: Given

    @property
    def code(self) -> str:
        """Stands on its forms, and tells them from those of other variants and sheets."""
        return code_of(self.given.content or self.spec.text.encode())


def code_of(content: bytes) -> str:
    return sha256(content).hexdigest()[:CODE_LENGTH]


def variant_code(exercise_codes: Iterable[str]) -> str:
    """Stands on a student's sheet, and opens it on the site of `web --sheet`."""
    return sha256(" ".join(exercise_codes).encode()).hexdigest()[:10]


@dataclass(frozen=True)
class Worked(Exercise):
    problem: Problem
    parts: Sequence[Part]

    @property
    def conceals_problem(self) -> bool:
        tasks = catalog.topic(self.problem.kind).tasks()
        return any(tasks[part.name].conceals_problem for part in self.parts if part.name in tasks)

    def view(self, view: View) -> View:
        return _exercise_view(self.given.options, view)


def _exercise_view(options: Options, view: View) -> View:
    """An exercise's own options go before the sheet's layout."""
    layout = PRESETS[options.one_of("style", STYLES)] if options.text("style") else view.layout
    return replace(
        view, layout=layout.with_z_column() if "z_column" in options.settings else layout
    )


def letters(tasks: Sequence[str]) -> list[str]:
    return list(ascii_lowercase[: len(tasks)]) if len(tasks) > 1 else [""]


def work(number: int, spec: ExerciseSpec, given: Given, view: View) -> Exercise:
    if not spec.has_problem:
        return Exercise(number, spec, given)
    problem, options = given.problem(spec), given.options
    relax = catalog.topic(problem.kind).relax
    if relax and options.settings.get("relax"):
        problem = relax(problem)
    parts, view = [], _exercise_view(options, view)
    for name, letter in zip(spec.tasks, letters(spec.tasks), strict=True):
        wording, task = posed_task(name, problem, options, view)
        steps, ties = _solved(task)
        sentences = [wording] if wording else list(_solve_wording(task, steps, view))
        sentences += [rule() for rule in ties]
        parts.append(Part(name, letter, separated(sentences, " "), task, steps))
    for setting in spec.options.settings:
        if setting != "relax" and not any(setting in part.task.options.settings for part in parts):
            raise InputError(say.UNUSED_OPTION(option=flag(setting)))
    if spec.tableaus and not catalog.topic(problem.kind).template:
        raise InputError(NOT_FOR_KIND(option="tableaus", kind=problem.kind))
    worked = Worked(number, spec, given, problem, parts)
    if worked.conceals_problem and not (given.story or spec.text):
        raise InputError(say.NO_STORY())
    return worked


def _solved(task: Task) -> tuple[list[Step], list[Phrase]]:
    """The model solution, and the rules by which it settled the ties that it met."""
    task.check_path()
    chooser = task.chooser()
    rules: dict[Phrase, None] = {}

    def choose(choice: Choice) -> Answer:
        if chooser.used_up:
            rules.update(dict.fromkeys(choice.tie_rules()))
        return chooser(choice)

    steps = list(Stepper(task.working()).steps(choose))
    # The other commands ask for results, which a tie on the way does not change.
    return steps, list(rules) if task.options.command in ("solve", "whatif") else []


def _choice(part: str) -> Text:
    enter, colon, leave = part.partition(":")
    if colon and "=" not in part:
        return say.EXCHANGE(enter=enter.strip(), leave=leave.strip())
    return part


def _solve_wording(task: Task, steps: Sequence[Step], view: View) -> Iterator[Text]:
    """The question, and whatever the model solution depends on."""
    result = steps[-1]
    assert isinstance(result, Result)
    method = task.options.method if task.options.method != "auto" else result.method
    title = task.topic.methods.get(method, task.method).title()
    options = replace(task.options, method=method)
    yield from task.topic.instructions(Posed(task.problem, options, steps, title))
    if (rule := options.text("rule")) in say.RULES:
        yield say.BY_RULE(rule=say.RULES[rule]())
    if options.path:
        yield say.BY_PATH(choices=separated(map(_choice, split_list(task.path_in(view))), "; "))
