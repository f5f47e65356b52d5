"""What the rest of the program knows of a kind of problem."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from importlib import import_module
from typing import Any, Protocol, cast

from tutor.core.choice import Working
from tutor.core.errors import Notice
from tutor.core.limits import Budget
from tutor.core.message import Phrase
from tutor.core.options import Options
from tutor.core.steps import Result, Step
from tutor.document.blocks import Table
from tutor.document.explain import View
from tutor.document.figure import Figure
from tutor.document.text import Text
from tutor.files import accounting
from tutor.topics.catalog import imported
from tutor.topics.messages import AS_LINEAR, NO_SUCH_COMMAND


class Problem(Protocol):
    @property
    def kind(self) -> str: ...

    @property
    def warnings(self) -> Sequence[Notice]: ...


def with_warnings(problem: Problem, warnings: Sequence[Notice]) -> Problem:
    if not warnings:
        return problem
    changed: Problem = replace(cast(Any, problem), warnings=(*warnings, *problem.warnings))
    return changed


@dataclass(frozen=True)
class TableReader:
    """Reads a CSV file or workbook. Whatever `read` leaves unused is refused or named for it.

    `claim` only looks. It is 0 for a table that is not of this kind, 1 where only its shape
    suggests the kind, and more where words do. The highest claim wins.
    """

    claim: Callable[[accounting.Table], int]
    read: Callable[[accounting.Table], Problem]


@dataclass(frozen=True)
class Method:
    """`title` completes "Solve it with". `takes` names the flags that the method reads."""

    run: Callable[[Any, Options, Budget], Working[Result]]
    verify: Callable[[Any, Any], None]
    title: Phrase
    takes: Collection[str] = ()
    always_shown: bool = False  # its steps are its result


def lazily(target: str) -> Callable[..., Any]:
    """The function at `module:name`, imported when it is called. This keeps the start quick."""
    return lambda *arguments: imported(target)(*arguments)


@dataclass(frozen=True)
class Template:
    """Tables to fill in: the first, which `check` reads, and one for each later step.

    Where tables grow, as by cuts, `like` gives an empty one of a step's size.
    """

    first: Table
    later: Table
    like: Callable[[Any], Table] | None = None


@dataclass(frozen=True)
class Posed:
    """The task `solve` on a sheet, with its model solution. `method` completes "with"."""

    problem: Any
    options: Options
    steps: Sequence[Step]
    method: Text


@dataclass(frozen=True)
class Assignment:
    """A task on a sheet. `pose` gives its wording, and the options that it is worked with."""

    command: str
    pose: Callable[[Any, Options], tuple[Text, Options]]


@dataclass(frozen=True)
class Topic:
    """`commands` maps a command to its methods; the first is what `--method auto` takes.

    `summary` is one line on the problem as it was read, so that a misreading shows.
    `cells` is the size of one printed step, for the warning that the working will be long.
    `instructions` are the sentences of a sheet's task: the question, and whatever the model
    solution depends on.
    `instead` explains the methods of a neighbouring kind, and `lacks` its commands.
    """

    commands: Mapping[str, Mapping[str, Method]]
    statement: Callable[[Any], Step]
    summary: Callable[[Any], Text]
    cells: Callable[[Any], int]
    instructions: Callable[[Posed], Iterable[Text]]
    figure: Callable[[Any, Sequence[Step]], Figure | None] | None = None
    template: Callable[[Any, Options, View], Template] | None = None
    assignments: Mapping[str, Assignment] = field(default_factory=dict)  # besides `solve`
    relax: Callable[[Any], Problem] | None = None
    instead: Mapping[str, Phrase] = field(default_factory=dict)
    lacks: Phrase = NO_SUCH_COMMAND
    default: Callable[[Any], str] | None = None  # where the problem decides what `auto` takes


def converting(as_linear: Callable[[Any], object]) -> Mapping[str, Method]:
    """The command `convert`, for a kind that can be written as a linear problem."""
    convert = lazily("tutor.topics.linear.convert:convert")

    def run(problem: Any, options: Options, budget: Budget) -> Working[Result]:
        import_module("tutor.topics.linear.explanation")
        result: Result = yield from convert(as_linear(problem), options, budget)
        return replace(result, kind=problem.kind)

    verify = lazily("tutor.topics.linear.convert:verify")
    return {"auto": Method(run, verify, AS_LINEAR, ("to",), always_shown=True)}
