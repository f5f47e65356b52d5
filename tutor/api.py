"""The Python API. Options are the command line's, with `_` for `-`."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast
from warnings import warn

from tutor.core.errors import InputError, unknown
from tutor.core.message import LANGUAGES, Language
from tutor.core.messages import A_VALUE_OF
from tutor.core.options import Options, Setting
from tutor.core.steps import Result, Step
from tutor.document.explain import View
from tutor.document.explain import explain as explain_steps
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.files.options import ReadOptions
from tutor.files.text import Source, clean
from tutor.framework.topic import Problem
from tutor.library import catalog, loading
from tutor.library.messages import NEEDS_SWITCH
from tutor.library.running import Task, prepare
from tutor.render.formats import render
from tutor.render.page import Page
from tutor.teaching.working import document_blocks

if TYPE_CHECKING:
    from tutor.framework.marking import Marking
    from tutor.teaching.marking import TaskForm
    from tutor.topics.linear.from_python.matrices import Canonical

__all__ = [
    "InputError",
    "Result",
    "Step",
    "canonical",
    "check",
    "explain",
    "form",
    "linear",
    "load",
    "loads",
    "problem",
    "solve",
    "steps",
]

_FILE_NAME = re.compile(r"(?i)[^\n|]*\.(?:txt|md|csv|tsv|xlsx|ods|tex|html?)")
Option = str | bool | int | float | Sequence[str] | None


def load(
    file: str | Path,
    kind: str | None = None,
    *,
    sheet: str | int | None = None,
    problem: int | None = None,
    sense: str | None = None,
    encoding: str | None = None,
) -> Problem:
    """Read a problem from a file, or a bundled example by its name."""
    title = None if sheet is None else str(sheet)
    return loading.load(file, ReadOptions(kind, title, problem, sense, encoding))


def loads(
    text: str, kind: str | None = None, *, problem: int | None = None, sense: str | None = None
) -> Problem:
    """Read a problem from text in any of the supported formats."""
    options = ReadOptions(kind, problem=problem, sense=sense)
    return loading.parse(Source("<text>", clean(text)), options)


def linear(
    c: Any,
    A_ub: Any = None,
    b_ub: Any = None,
    A_eq: Any = None,
    b_eq: Any = None,
    bounds: Any = (0, None),
    integrality: Any = None,
    sense: str = "min",
) -> Problem:
    """The problem that `scipy.optimize.linprog` solves for these arguments, in x1, x2, …"""
    from tutor.topics.linear.from_python.arrays import from_arrays

    return from_arrays(c, A_ub, b_ub, A_eq, b_eq, bounds, integrality, sense)


def problem(
    *, maximize: Any = None, minimize: Any = None, subject_to: Any = (), free: Any = ()
) -> Problem:
    """A problem from sympy expressions. Write an equation as `Eq(left, right)`.

    As in files, the variables of a linear problem are non-negative, unless they are in `free` or
    their assumptions give another sign. Those of a nonlinear problem are free unless constrained.
    """
    from tutor.topics.linear.from_python.expressions import linear_problem
    from tutor.topics.linear.from_python.model import model_of

    model = model_of(maximize, minimize, subject_to, free)
    made: Problem | None = linear_problem(model)
    if made is None:
        from tutor.topics.nonlinear.from_python import nonlinear_problem

        made = nonlinear_problem(model)
    for notice in made.warnings:
        warn(str(notice), stacklevel=2)
    return made


def canonical(problem: Problem | str | Path) -> "Canonical":
    """The form that `convert --to canonical` shows, with `A`, `b` and `c` as sympy matrices."""
    from tutor.topics.linear.from_python.matrices import matrices

    converted: Any = _task(problem, {"command": "convert", "to": "canonical"}).result()
    return matrices(converted.form)


def steps(problem: Problem | str | Path, **options: Option) -> Iterator[Step]:
    """The working, one step at a time. The last step is the verified `Result`."""
    return _task(problem, options).steps()


def solve(problem: Problem | str | Path, **options: Option) -> Result:
    """The verified result. In Jupyter it shows its whole working."""
    task = _task(problem, options)
    return replace(task.result(), page=lambda: _document(task, "html", View(), Page(fragment=True)))


def explain(
    problem: Problem | str | Path,
    format: str = "text",
    lang: str = "en",
    style: str = "standard",
    fragment: bool = False,
    **options: Option,
) -> str:
    """The whole working as text, markdown, latex or html."""
    for option, value, known in (
        ("format", format, ("text", "markdown", "latex", "html")),
        ("lang", lang, LANGUAGES),
        ("style", style, STYLES),
    ):
        if value not in known:
            raise unknown(A_VALUE_OF(option=option), value, known)
    layout = PRESETS[style]
    view = View(layout.with_z_column() if options.get("z_column") else layout)
    page = Page(cast(Language, lang), fragment=fragment)
    return _document(_task(problem, options, view), format, view, page)


def check(
    problem: Problem | str | Path, work: str | Path, task: str = "solve", **options: Option
) -> "Marking":
    """Mark a student's work. A string is the work itself, unless it is the name of a file."""
    is_file = isinstance(work, Path) or bool(_FILE_NAME.fullmatch(work)) or os.path.isfile(work)  # noqa: PTH113
    source = work if is_file else Source("<text>", clean(str(work)))
    marking = _task_form(problem, task, options).mark(source)
    blocks = list(explain_steps([marking], View()))
    return replace(marking, page=lambda: str(render(blocks, "html", Page(fragment=True)).content))


def form(
    problem: Problem | str | Path,
    task: str = "solve",
    lang: str = "en",
    solved: bool = False,
    **options: Option,
) -> str:
    """The text that `check --template` prints."""
    if lang not in LANGUAGES:
        raise unknown(A_VALUE_OF(option="lang"), lang, LANGUAGES)
    return _task_form(problem, task, options).text(lang, solved)


def _document(task: Task, format_name: str, view: View, page: Page) -> str:
    drawn = format_name != "text"
    blocks = (
        document_blocks(task, task.steps(), view)
        if drawn
        else explain_steps(task.steps(), task.viewed(view))
    )
    document = render(blocks, format_name, page)
    for notice in document.warnings:
        warn(str(notice), stacklevel=3)
    return str(document.content)


def _task(problem: Problem | str | Path, options: dict[str, Option], view: View = View()) -> Task:
    read = _options(options)
    return prepare(load(problem) if isinstance(problem, str | Path) else problem, read, view)


def _task_form(problem: Problem | str | Path, task: str, given: dict[str, Option]) -> "TaskForm":
    from tutor.teaching.marking import TaskForm
    from tutor.teaching.noted_options import with_noted
    from tutor.teaching.tasks import refuse_unused

    options = told = _options({**given, "command": "check"})
    if isinstance(problem, str | Path):
        reading, options = with_noted(problem, ReadOptions(), told)
        problem = loading.load(problem, reading)
    refuse_unused(task, problem, options, told.settings)
    return TaskForm(problem, task, options)


def _options(options: dict[str, Option]) -> Options:
    given = {
        name: value for name, value in options.items() if value is not None and value is not False
    }
    for flag in catalog.flags(str(options.get("command", "solve"))):
        if flag.takes == "nothing" and given.get(flag.name, True) is not True:
            raise InputError(NEEDS_SWITCH(option=flag.name))
    limit, seconds = given.pop("limit", None), given.pop("time_limit", None)
    command, method, path = (
        str(given.pop(k, v)) for k, v in (("command", "solve"), ("method", "auto"), ("path", ""))
    )
    settings: dict[str, Setting] = {
        name: value if isinstance(value, bool | Sequence) else str(value)
        for name, value in given.items()
    }
    return Options(
        command,
        method,
        path,
        None if limit is None else int(str(limit)),
        None if seconds is None else float(str(seconds)),
        settings,
    )
