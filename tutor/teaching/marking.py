"""The form of any task that a sheet can set, and the marking of a student's work on it."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import LANGUAGES, Language
from tutor.core.options import Options
from tutor.document.blocks import Table
from tutor.document.explain import View
from tutor.files.text import Source, read_source
from tutor.files.workbooks import WORKBOOKS
from tutor.framework.forms import messages as say
from tutor.framework.forms.entries import FreeWorking, form_text, table_lines
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.reading import Work, read_work
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import key
from tutor.framework.forms.working import usual_form
from tutor.framework.marking import Marking, verify_marking
from tutor.framework.topic import Problem
from tutor.library.running import prepare
from tutor.teaching.tasks import posed_task

_DEFAULTS, _STANDARD = Options(), View()
_LABELS_OF_A_FORM = 2  # free working may hold one such line by chance


def form(
    problem: Problem,
    task: str = "solve",
    options: Options = _DEFAULTS,
    *,
    language: Language = "en",
    solved: bool = False,
    view: View = _STANDARD,
) -> str:
    """The plain text to fill in, or filled in. Its help stands on lines that begin with `#`.

    `options` are an exercise's: the task takes those that apply to it.
    """
    return TaskForm(problem, task, options, view).text(language, solved)


def mark(
    problem: Problem,
    work: Source | str | Path,
    task: str = "solve",
    options: Options = _DEFAULTS,
    *,
    view: View = _STANDARD,
) -> Marking:
    """Mark text in memory, or the file at a path. Raises InputError if nothing can be read."""
    return TaskForm(problem, task, options, view).mark(work)


class TaskForm:
    """A task, solved once for its form and for any number of students."""

    def __init__(
        self, problem: Problem, name: str, options: Options, view: View = _STANDARD
    ) -> None:
        self.name = name
        self.task = task = posed_task(name, problem, options, view)[1]
        self._model = ModelSolution(
            task.problem, task.options, list(task.steps()), task.working, view
        )
        own = task.topic.form if name == "solve" else task.topic.tasks()[name].form
        self._ask = own or usual_form
        self._layout = Paper()
        if self._model.result.stopped and not self._has_marker:
            raise InputError(say.NO_MODEL())
        self._ask(self._layout, self._model)

    @property
    def _has_marker(self) -> bool:
        """Whether the topic marks free working by this method."""
        checks = self.task.topic.methods_of("check")
        return self.name == "solve" and self.task.options.method in checks

    @property
    def first_table(self) -> Table | None:
        """The empty table that free working begins with."""
        free = self._layout.free_working
        return free.blank if free else None

    def text(self, language: Language, solved: bool = False) -> str:
        layout, task = self._layout, self.task
        summary = task.topic.summary(task.problem)
        title = say.TITLE(task=self.name, summary=summary)
        if self.name == "solve":
            title = say.SOLVE_TITLE(method=task.method.title(), summary=summary)
        elif task.topic.tasks()[self.name].conceals_problem:
            title = say.BARE_TITLE(task=self.name)
        return form_text(title, layout.free_working, layout.entries, language, solved)

    def mark(self, given: Source | str | Path) -> Marking:
        if not isinstance(given, Source) and Path(given).suffix.lower() in WORKBOOKS:
            if not self._has_marker:
                raise InputError(say.NOT_A_FORM(), Place(str(given)))
            return self._tableaus(given)
        source = given if isinstance(given, Source) else read_source(given)
        free = self._layout.free_working
        work = read_work(source, self._layout.entries, free is not None)
        if self._has_marker and len(work.filled) < (_LABELS_OF_A_FORM if free else 1):
            try:
                return self._tableaus(given)
            except InputError:
                if not work.filled:
                    raise
        if not work.filled:
            raise InputError(say.NOT_A_FORM(), Place(source.name))
        paper = self._with_free_working(work, free) if free else Paper(work)
        self._ask(paper, self._model)
        return self._marking(paper, work)

    def _with_free_working(self, work: Work, free: FreeWorking) -> Paper:
        problem, lines = self.task.problem, [key(line.text) for line in work.rest]
        blank = {key(line) for language in LANGUAGES for line in table_lines(free.blank, language)}
        nothing = Marking.of(problem.kind, self.task.options.method, [], say.NO_WORKING())
        paper = Paper(work, replace(nothing, model_tableaus=len(free.solved)))
        if all(line in blank or not any(map(str.isdigit, line)) for line in lines):
            return paper
        try:
            paper.tableaus = self._tableaus(work.remainder())
        except InputError as error:
            if not any(filled.lines for copies in work.filled.values() for filled in copies):
                raise
            paper.step(say.WORKING())
            paper.cannot_read(Notice(error.message, error.place))
        return paper

    def _marking(self, paper: Paper, work: Work) -> Marking:
        task, parts = self.task, paper.marked_steps()
        marking = paper.tableaus or Marking.of(task.problem.kind, task.options.method, [], None)
        strays = () if paper.free_working else _strays(work)
        notices = sorted([*paper.notices, *strays], key=lambda n: n.place.line if n.place else 0)
        marking = marking.with_parts(parts, notices)
        verify_marking(task.problem, marking)
        return marking

    def _tableaus(self, work: Source | str | Path) -> Marking:
        if not isinstance(work, Source):
            return self._tableaus_in(str(work))
        with TemporaryDirectory(prefix="lp-tutor-") as folder:
            ending = Path(work.name).suffix.lower()
            path = Path(folder, "work" + (ending if ending in (".csv", ".tsv") else ".txt"))
            path.write_text(work.text, "utf-8", "replace")
            try:
                return self._tableaus_in(str(path))
            except InputError as error:
                place = error.place
                if place and place.file == str(path):
                    place = replace(place, file=work.name)
                raise InputError(error.message, place) from None

    def _tableaus_in(self, path: str) -> Marking:
        task = self.task
        takes = task.topic.methods_of("check")[task.options.method].takes
        settings = {name: value for name, value in task.options.settings.items() if name in takes}
        options = replace(
            task.options, command="check", path="", settings=settings | {"work": path}
        )
        result = prepare(task.problem, options).result()
        assert isinstance(result, Marking)
        free = self._layout.free_working
        return replace(result, model_tableaus=len(free.solved) if free else 0)


def _strays(work: Work) -> Iterator[Notice]:
    return (Notice(say.NO_ENTRY(found=line.text[:40]), line.place) for line in work.rest)
