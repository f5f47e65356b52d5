"""Marks one file. This runs in a worker, and only plain data comes back."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from tutor.core.errors import InputError
from tutor.core.message import Language
from tutor.document.blocks import Block, Heading
from tutor.document.explain import View, explain
from tutor.document.text import Text
from tutor.files.text import Source, decode
from tutor.files.workbooks import WORKBOOKS
from tutor.framework.marking import Marking, Outcome
from tutor.framework.messages import VERDICT
from tutor.library.loading import load
from tutor.teaching.grading import messages as say
from tutor.teaching.grading.moodle import moodle_folder
from tutor.teaching.grading.online_text import OnlineText
from tutor.teaching.grading.sections import Section, named_exercise, sections
from tutor.teaching.grading.submissions import HandedFile
from tutor.teaching.marking import TaskForm
from tutor.teaching.sheets.messages import IN_OWN_WORDS
from tutor.teaching.sheets.record import TEXT_ONLY, SetProblem, SetTask, Variant

MAX_SECTIONS = 100
_MOST_BLOCKS, _FORMS_KEPT = 300, 1000
_ANOTHER_PROBLEM = 5  # so many wrong entries in a first tableau are no slips in copying


@dataclass(frozen=True)
class Posed:
    """One task of one variant."""

    task: SetTask
    given: SetProblem = field(hash=False)
    folder: Path

    def form(self, language: Language, solved: bool = False) -> str | None:
        """None for a task that only a person can mark."""
        form = _task_form(self)
        return form.text(language, solved) if form else None

    def marking(self, work: Source | Path) -> Marking | InputError:
        form = _task_form(self)
        try:
            return form.mark(work) if form else InputError(say.BY_HAND_ONLY())
        except InputError as error:
            return error


@lru_cache(maxsize=_FORMS_KEPT)
def _task_form(posed: Posed) -> TaskForm | None:
    if posed.task.name == TEXT_ONLY:
        return None
    given = posed.given
    try:
        problem = load(posed.folder / given.file, given.reading)
        return TaskForm(problem, posed.task.name, given.options, given.view)
    except InputError:
        return None


def posed_tasks(tasks: Sequence[SetTask], variant: Variant, sheets: Path) -> dict[str, Posed]:
    folder = sheets / variant.student.folder
    return {task.label: Posed(task, variant.problems[task.exercise], folder) for task in tasks}


@dataclass(frozen=True)
class Attempt:
    """A piece of work for one of `tasks`. If it was marked, it has `outcomes` and only one task.

    `obstacle` is why a person must mark it, in words that the student may read.
    """

    file: str
    tasks: Sequence[str]
    outcomes: Sequence[Outcome] = ()
    obstacle: Text = ""
    causes: Sequence[Text] = ()  # one for each mistake
    blocks: Sequence[Block] = ()
    text: str = ""
    for_teacher: Text = ""


@dataclass(frozen=True)
class FileJob:
    file: HandedFile
    posed: Mapping[str, Posed]
    language: Language

    @property
    def whole(self) -> Section:
        _, path = moodle_folder(self.file.path) or (None, self.file.path)
        named = (named_exercise(part) for part in reversed(path[-2:]))
        exercise, letter = next((pair for pair in named if pair[0] is not None), (None, ""))
        return Section((), 0, exercise, letter)

    def candidates(self, section: Section) -> list[str]:
        """A number or a letter that the sheet does not have says nothing."""
        tasks = [posed.task for posed in self.posed.values()]
        tasks = [task for task in tasks if task.exercise == section.exercise] or tasks
        exact = [t for t in tasks if (t.exercise, t.letter) == (section.exercise, section.letter)]
        return [task.label for task in exact or tasks]

    def unmarked(self, obstacle: Text) -> Attempt:
        return Attempt(self.file.path[-1], self.candidates(self.whole), obstacle=obstacle)


def mark_file(job: FileJob) -> list[Attempt]:
    name = job.file.path[-1]
    if ending := next((e for e in WORKBOOKS if name.lower().endswith(e)), None):
        with TemporaryDirectory(prefix="lp-tutor-") as folder:
            path = Path(folder, "work" + ending)
            path.write_bytes(job.file.data)
            return [_attempt(job, job.candidates(job.whole), path)]
    try:
        text = decode(job.file.data, name).text
    except InputError:
        return [job.unmarked(say.IS_NO_TEXT())]
    attempts = []
    if name.lower().endswith((".html", ".htm")):
        online = OnlineText(text)
        text = online.text
        attempts = [job.unmarked(say.HAS_PICTURE())] if online.pictures else []
    return [*attempts, *_sections(job, text)]


def _sections(job: FileJob, text: str) -> Iterator[Attempt]:
    name = job.file.path[-1]
    blanks = {label: posed.form(job.language) or "" for label, posed in job.posed.items()}
    found = sections(text, job.whole)
    if len(found) > MAX_SECTIONS:
        yield job.unmarked(say.TOO_MANY_SECTIONS(limit=MAX_SECTIONS))
        return
    for section in found:
        labels = job.candidates(section)
        if any(_is_blank(section, blanks[label]) for label in labels):
            continue
        if section.code and section.code != job.posed[labels[0]].given.code:
            yield Attempt(name, labels, obstacle=say.OTHER_FORM())
        else:
            yield _attempt(job, labels, Source(name, section.text))


def _is_blank(section: Section, blank: str) -> bool:
    def squeezed(lines: Sequence[str]) -> set[str]:
        return {"".join(line.split()) for line in lines}

    prompts = [f"# {IN_OWN_WORDS.en}", f"# {IN_OWN_WORDS.de}", ""]
    return squeezed(section.lines) <= squeezed([*blank.split("\n"), *prompts])


def _count(marking: Marking, outcome: Outcome) -> int:
    return sum(step.outcome == outcome for step in marking.steps)


def _fit(marking: Marking | InputError) -> float:
    """How well the work suits the task: right steps count for it, and mistakes against it."""
    if isinstance(marking, InputError) or not _count(marking, "right") + len(marking.mistakes):
        return -1
    right = _count(marking, "right")
    return right / (len(marking.steps) + len(marking.mistakes) + len(marking.unread_lines))


def fits_better(other: Marking | InputError, mistakes: int, right: int) -> bool:
    """Whether the work is clearly for the other problem, given how it did on its own."""
    if isinstance(other, InputError) or _count(other, "unread"):
        return False
    return 2 * len(other.mistakes) < mistakes and _count(other, "right") >= max(right, 1)


def _attempt(job: FileJob, labels: Sequence[str], work: Source | Path) -> Attempt:
    name = job.file.path[-1]
    markings = {label: job.posed[label].marking(work) for label in labels}
    best, *others = sorted(labels, key=lambda label: -_fit(markings[label]))
    marking, runner_up = markings[best], _fit(markings[others[0]]) if others else -1
    if others and not (_fit(marking) > 2 * runner_up and _fit(marking) > 0):
        return Attempt(name, labels, obstacle=say.WHICH_TASK())
    if _fit(marking) < 1 / 2 and job.posed[best].task.name != TEXT_ONLY:
        for label in job.posed:
            if label not in labels and _fit(job.posed[label].marking(work)) > 3 / 4:
                return Attempt(name, [best, label], obstacle=say.OTHER_TASK(task=label))
    if isinstance(marking, InputError):
        line = marking.place.line if marking.place else 0
        where = say.IN_LINE(line=line) if line else ""
        return Attempt(name, [best], obstacle=(where, marking.message))
    text = work.text if isinstance(work, Source) else ""
    return replace(_marked(name, best, marking), text=text)


def _marked(file: str, label: str, marking: Marking) -> Attempt:
    outcomes = [step.outcome for step in marking.steps]
    obstacle: Text = ""
    if "unread" in outcomes or (marking.unread_lines and "missing" in outcomes):
        first = [notice.message for notice in marking.unread_lines[:1]]
        obstacle = (say.PARTLY_READ(), " ", *first)
    elif set(outcomes) <= {"missing"}:
        obstacle = say.NOTHING_FOUND()
    elif marking.tableaus and len(marking.tableaus[0].mistakes) >= _ANOTHER_PROBLEM:
        obstacle = say.OTHER_PROBLEM()
    shown = (block for block in explain([marking], View()) if block != Heading(VERDICT()))
    blocks = list(islice(shown, _MOST_BLOCKS))
    causes = [
        mistake.cause.name() if mistake.cause else say.NO_CAUSE(step=step.name)
        for step in marking.steps
        for mistake in step.mistakes
    ]
    return Attempt(file, [label], outcomes, obstacle, causes, blocks)
