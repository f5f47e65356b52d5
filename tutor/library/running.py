"""Finds the method for a problem, runs it, and verifies its result."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from tutor.core.choice import Answer, Choice, Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.options import Options, flag
from tutor.core.path import PathChooser, write_path
from tutor.core.stepper import Stepper
from tutor.core.steps import Result, Step, Stopped
from tutor.document import endings  # noqa: F401  (explains a bare result)
from tutor.document.explain import View, pose, shown_names
from tutor.framework.method import AnyMethod
from tutor.framework.topic import Problem, Topic
from tutor.library import catalog
from tutor.library import messages as say
from tutor.library.german_names import Glossary
from tutor.library.misplaced import unknown_method


@dataclass(frozen=True)
class Task:
    """A problem with the method and options that it is to be worked with. It can be rerun."""

    problem: Problem
    topic: Topic[Any]
    method: AnyMethod[Any]
    options: Options
    path_view: View = View()  # the path may use its names
    glossary: Glossary = field(default_factory=Glossary)  # how an example's names were changed

    def working(self, budget: Budget | None = None) -> Working[None]:
        """The steps and choices. The last step is the result, and it has been verified."""
        budget = budget or Budget(self.options.limit, self.options.time_limit)
        try:
            result = yield from self.method.work(self.problem, self.options, budget)
        except LimitReached as limit:
            # The method had nothing to report yet.
            kind, method = self.problem.kind, self.options.method
            result = Stopped(kind=kind, method=method, status="limit", stopped=limit)
        yield replace(result, warnings=self.problem.warnings) if self.problem.warnings else result

    def viewed(self, view: View) -> View:
        return self.topic.viewed(self.problem, view)

    def chooser(self) -> PathChooser:
        view = self.path_view
        return PathChooser(
            self.options.path,
            lambda choice, answer: pose(choice, view).objection(answer),
            lambda choice: shown_names(choice, view),
        )

    def path_in(self, view: View) -> str:
        """The path in the names of this view. Where nothing is renamed, it stays as typed."""
        chooser, decisions = self.chooser(), []

        def choose(choice: Choice) -> Answer:
            on_path, answer = not chooser.used_up, chooser(choice)
            if on_path:
                decisions.append((choice, answer))
            return answer

        for _ in Stepper(self.working()).steps(choose):
            if chooser.used_up:
                break
        wanted, given = (
            write_path(decisions, partial(shown_names, view=v)) for v in (view, self.path_view)
        )
        return self.options.path if wanted == given == write_path(decisions) else wanted

    def check_path(self, chooser: PathChooser | None = None) -> None:
        """Try the path before anything is shown, so that a bad one gives only its error."""
        chooser = chooser or self.chooser()
        steps = Stepper(self.working()).steps(chooser)
        while not chooser.used_up:
            if isinstance(step := next(steps), Result):
                return None if step.stopped else chooser.finish()
        return None

    def steps(self, budget: Budget | None = None) -> Iterator[Step]:
        self.check_path()
        return Stepper(self.working(budget)).steps(self.chooser())

    def result(self, budget: Budget | None = None) -> Result:
        return next(step for step in self.steps(budget) if isinstance(step, Result))


def prepare(problem: Problem, options: Options, view: View = View()) -> Task:
    """Raise InputError for a command, method or option that does not apply. None is ignored."""
    topic = catalog.topic(problem.kind)
    settings = dict(options.settings)
    if topic.relax and settings.pop("relax", False):
        problem = topic.relax(problem)
        topic = catalog.topic(problem.kind)
    if topic.default and (options.command, options.method) == ("solve", "auto"):
        options = replace(options, method=topic.default(problem))
    name, method = _method(topic, problem.kind, options)
    for setting in settings:
        if setting not in method.takes:
            raise _not_taken(setting, name, topic, problem.kind, options.command)
    task = Task(problem, topic, method, replace(options, method=name, settings=settings), view)
    return _start_for_path(task) if options.path else task


def _start_for_path(task: Task) -> Task:
    """A path that does not fit may be for the topic's other start, or use the standard names."""
    problem = task.topic.other_start(task.problem) if task.topic.other_start else None
    starts = [task] if problem is None else [task, replace(task, problem=problem)]
    # If it fits none, the error is told for the start that it fits longer.
    best = task if problem is None else max(starts, key=_path_fit)
    if task.path_view.layout == View().layout or _path_fit(best)[0]:
        return best
    standard = (replace(start, path_view=View()) for start in starts)
    return next((start for start in standard if _path_fit(start)[0]), best)


def _path_fit(task: Task) -> tuple[bool, int]:
    """Whether the whole path can be followed, and else how many of its names are understood."""
    chooser = task.chooser()
    try:
        task.check_path(chooser)
    except InputError:
        return False, chooser.understood
    return True, 0


def _method(topic: Topic[Any], kind: str, options: Options) -> tuple[str, AnyMethod[Any]]:
    methods = topic.methods_of(options.command)
    if not methods:
        raise InputError(topic.lacks(name=options.command, kind=kind))
    name = next(iter(methods)) if options.method == "auto" else options.method
    if name in methods:
        return name, methods[name]
    if name in topic.instead and options.command == "solve":
        raise InputError(topic.instead[name](name=name))
    if name in topic.methods:
        raise InputError(
            say.ONLY_FOR_SOLVE(name=name, command=options.command, methods=", ".join(methods))
        )
    raise unknown_method(name, methods, kind, options.command)


def _not_taken(setting: str, name: str, topic: Topic[Any], kind: str, command: str) -> InputError:
    takers = [n for n, method in topic.methods_of(command).items() if setting in method.takes]
    if takers:
        return InputError(say.OTHER_METHOD(option=flag(setting), method=name, other=takers[-1]))
    for other in ("solve", *topic.commands):
        if any(setting in method.takes for method in topic.methods_of(other).values()):
            return InputError(say.OTHER_COMMAND(option=flag(setting), other=other))
    return InputError(say.NOT_FOR_KIND(option=flag(setting), kind=kind))
