"""What the rest of the program knows of a kind of problem."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Protocol, TypeVar

from tutor.core.errors import Notice
from tutor.core.message import Phrase
from tutor.core.options import Options
from tutor.core.steps import Step
from tutor.document.blocks import Table
from tutor.document.decimals import typed_in_decimals
from tutor.document.explain import View
from tutor.document.figure import Figure
from tutor.document.layout import Layout
from tutor.document.text import Text
from tutor.files import accounting
from tutor.files.fields import Field
from tutor.files.options import ReadOptions
from tutor.files.text import Source
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.messages import NO_SUCH_COMMAND
from tutor.framework.method import Methods
from tutor.framework.recipe import Recipe


class Problem(Protocol):
    """A frozen dataclass, with `warnings` among its fields."""

    @property
    def kind(self) -> str: ...

    @property
    def warnings(self) -> Sequence[Notice]: ...


P = TypeVar("P", bound=Problem)


@dataclass(frozen=True)
class TableReader(Generic[P]):
    """Reads a CSV file or workbook. Whatever `read` leaves unused is refused or named for it.

    `claim` only looks. It is 0 for a table that is not of this kind, 1 where only its shape
    suggests the kind, and more where words do. The highest claim wins.
    """

    claim: Callable[[accounting.Table], int]
    read: Callable[[accounting.Table], P]


@dataclass(frozen=True)
class Template:
    """Tables to fill in: the first, which `check` reads, and one for each later step.

    Where tables grow, as by cuts, `like` gives an empty one of a step's size. In an exam each
    gets a further column headed `beside` and a further row labelled `below`, if these are given.
    """

    first: Table
    later: Table
    like: Callable[[Any], Table] | None = None
    beside: Text = ""
    below: Text = ""


@dataclass(frozen=True)
class SampleLayout:
    """The layout of a sample tableau. It leaves some keys `open`, and may have `wrong` numbers."""

    layout: Layout
    open: Sequence[str]
    wrong: int = 0


@dataclass(frozen=True)
class Posed(Generic[P]):
    """The task `solve` on a sheet, with its model solution. `method` completes "with"."""

    problem: P
    options: Options
    steps: Sequence[Step]
    method: Text


@dataclass(frozen=True)
class SheetTask(Generic[P]):
    """A task besides `solve`. `pose` gives its wording, and the options that it is worked with."""

    command: str
    pose: Callable[[P, Options], tuple[Text, Options]]
    form: Callable[[Paper, ModelSolution[P]], None] | None = None
    conceals_problem: bool = False  # the problem itself is what the student is to find


@dataclass(frozen=True, kw_only=True)
class Topic(Generic[P]):
    """A function without arguments stands for something that is imported only when it is needed."""

    read_toml: Callable[[Field], P] | None = None
    read_text: Callable[[Source, ReadOptions], P] | None = None
    read_table: TableReader[P] | None = None

    methods: Methods[P]  # of `solve`
    commands: Mapping[str, Callable[[], Methods[P]]] = field(default_factory=dict)  # the others
    default: Callable[[P], str] | None = None  # where the problem decides what `auto` takes
    relax: Callable[[P], P] | None = None
    other_start: Callable[[P], P | None] | None = None  # for a `--path` that begins otherwise
    instead: Mapping[str, Phrase] = field(default_factory=dict)  # a neighbouring kind's methods
    lacks: Phrase = NO_SUCH_COMMAND  # explains a command that it does not have

    statement: Callable[[P], Step]
    summary: Callable[[P], Text]  # one line on the problem as it was read
    cells: Callable[[P], int]  # the size of one printed step
    # Its numbers, for a topic whose explanations leave it to the view to keep decimals.
    numbers: Callable[[P], Iterable[object]] | None = None
    figure: Callable[[P, Sequence[Step]], Figure | None] | None = None
    # The same, for a topic whose figure has names that a layout changes.
    figure_in_view: Callable[[P, Sequence[Step], View], Figure | None] | None = None

    recipes: Callable[[], Mapping[str, Recipe]]
    instructions: Callable[[Posed[P]], Iterable[Text]]  # the sentences of a sheet's `solve`
    tasks: Callable[[], Mapping[str, SheetTask[P]]] = dict
    template: Callable[[P, Options, View], Template] | None = None
    form: Callable[[Paper, ModelSolution[P]], None] | None = None  # of `solve`; else the usual one
    sample_layout: Callable[[P, str], SampleLayout] | None = None  # from the sample's path

    def viewed(self, problem: P, view: View) -> View:
        """The view in the notation of this problem."""
        numbers = self.numbers(problem) if self.numbers else ()
        return replace(view, decimals=typed_in_decimals(numbers))

    def methods_of(self, command: str) -> Methods[P]:
        """None at all for a command that does not apply."""
        if command == "solve":
            return self.methods
        return self.commands[command]() if command in self.commands else {}
