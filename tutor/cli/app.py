"""The commands and their help. Each imports its work late, so that `--help` is quick."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from tutor.cli.help import Command, Group
from tutor.cli.parameters import (
    OUTPUT,
    READ_OPTIONS,
    Encoding,
    File,
    Lang,
    Request,
    Style,
    among,
    example_names,
    option,
    with_shared_options,
)
from tutor.library import catalog

SOLVE, ANALYSE, TEACH, FIND = "Solve", "Analyse a linear problem", "Teach", "Look up"
Function = TypeVar("Function", bound=Callable[..., Any])


class _App(typer.Typer):
    def command(self, *arguments: Any, **more: Any) -> Callable[[Function], Function]:
        return super().command(*arguments, cls=Command, **more)


app = _App(
    cls=Group,
    help="Operations research, worked step by step in exact fractions.",
    epilog="lp-tutor solve first --steps\nlp-tutor solve --help",
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _examples(*commands: str) -> str:
    return "\n".join(f"lp-tutor {command}" for command in commands)


def _version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"lp-tutor {version('lp-tutor')}")
        raise typer.Exit


@app.callback(invoke_without_command=True)
def _begin(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_version, is_eager=True)
    ] = False,
    lang: Lang = None,
) -> None:
    if context.invoked_subcommand is None:
        from tutor.cli.browsing import welcome

        welcome(lang)
    elif lang:
        context.default_map = {context.invoked_subcommand: {"lang": lang}}


def _working_command(name: str, panel: str, help: str, *examples: str) -> None:
    def command(file: File, request: Request) -> None:
        from tutor.cli.solving import work

        work(file, request)

    register = app.command(name, help=help, rich_help_panel=panel, epilog=_examples(*examples))
    register(with_shared_options(name)(command))


_working_command(
    "solve",
    SOLVE,
    "Solve a problem of any kind, and show the working or let you do it.",
    "solve first --steps",
    "solve minimum --method big-m --steps -o working.pdf",
    "solve homework.lp -i",
)


_working_command(
    "convert",
    ANALYSE,
    "Rewrite a problem rule by rule, or write it as an LP or MPS file.",
    "convert two-phase --to canonical",
    "convert first --to mps -o first.mps",
)
_working_command(
    "dual",
    ANALYSE,
    "State the dual, solve both, and show complementary slackness.",
    "dual blend --steps",
    'dual machines --point "x1=4, x2=8"',
    "dual machines -o dual.lp",
)
_working_command(
    "sensitivity",
    ANALYSE,
    "Shadow prices, reduced costs, and the ranges in which they hold.",
    "sensitivity production --steps",
)
_working_command(
    "whatif",
    ANALYSE,
    "Change a solved problem and go on from its final tableau.",
    "whatif production --rhs c1=100 --steps",
    'whatif add-constraint --add-constraint "x1 + 2 x2 <= 8"',
)
_working_command(
    "parametric",
    ANALYSE,
    "All optima as λ runs over the reals.",
    "parametric production --rhs c1=1",
)


@app.command(
    rich_help_panel=SOLVE,
    epilog=_examples(
        "check first --template -o work.txt",
        "check first work.txt",
        "check first dual.txt --task dual",
        "check homework.lp handed-in/*.txt -o marks.csv",
    ),
)
@with_shared_options(
    "check", without=("interactive", "drill", "path", "style", "z_column", "limit", "time_limit")
)
def check(
    file: File,
    request: Request,
    work: Annotated[
        list[str] | None,
        typer.Argument(
            help="Text, Markdown, CSV or xlsx, one file per student.", show_default=False
        ),
    ] = None,
    template: Annotated[
        bool, typer.Option("--template", help="Write the task's form to fill in.")
    ] = False,
    solved: Annotated[
        bool, typer.Option("--solved", help="With --template: fill the form in.")
    ] = False,
    task: Annotated[
        str,
        typer.Option(
            "--task",
            help="The task as a sheet names it, such as dual or sensitivity.",
            metavar="TASK",
        ),
    ] = "solve",
) -> None:
    """Mark a student's own working and answer."""
    from tutor.cli import checking

    checking.check(file, work or [], request, task, template, solved)


_DISPLAY = ("steps", "interactive", "drill", "style", "z_column", "format", "fragment")


@app.command(
    rich_help_panel=SOLVE,
    epilog=_examples("plot ice-cream -o ice-cream.svg", "plot gomory -o cuts.png"),
)
@with_shared_options(
    "plot", without=tuple(name for name in _DISPLAY if name != "style"), command_name="solve"
)
def plot(file: File, request: Request) -> None:
    """Draw a problem and its solution as SVG, PNG or PDF."""
    from tutor.cli import plotting

    plotting.plot(file, request)


@app.command(
    rich_help_panel=TEACH,
    epilog=_examples(
        "generate simplex --pivots 3 --with two-phase --seed 7 --generator 2",
        "generate simplex --story diet --lang de",
        "generate gomory --cuts 2 -o cuts.lp",
    ),
)
@with_shared_options(
    "generate", without=(*_DISPLAY, *READ_OPTIONS, "method", "path", "limit", "time_limit")
)
def generate(
    topic: Annotated[
        str,
        typer.Argument(
            help=", ".join(catalog.generators()),
            show_default=False,
            autocompletion=among(catalog.generators()),
        ),
    ],
    request: Request,
    theme: Annotated[
        str | None, typer.Argument(help="The theme of --story.", show_default=False)
    ] = None,
    seed: Annotated[
        int | None,
        option("--seed", "The same seed gives the same problem.", None, metavar="N", min=0),
    ] = None,
    generator: Annotated[
        str | None,
        option(
            "--generator",
            "The generators' version. With 2, all seeds take the same work. "
            "Default: 1 with --seed, else 2.",
            None,
            metavar="N",
        ),
    ] = None,
) -> None:
    """Print a new problem that is pleasant to do by hand."""
    from tutor.cli import teaching

    teaching.generate(topic, theme, seed, generator, request)


@app.command(
    rich_help_panel=TEACH,
    epilog=_examples("sheet --init", "sheet sheet.toml -o out --roster students.csv"),
)
def sheet(
    file: Annotated[
        Path | None, typer.Argument(help="The sheet, in TOML.", show_default=False)
    ] = None,
    output: Annotated[
        Path | None, option("--output", "The folder to write to.", None, "-o", metavar="DIR")
    ] = None,
    init: Annotated[bool, option("--init", "Write a commented sheet to start from.", None)] = False,
    variants: Annotated[
        int | None,
        option("--variants", "Make N different sheets.", None, metavar="N", min=1, max=100_000),
    ] = None,
    roster: Annotated[
        Path | None,
        option("--roster", "Make one for each student in this table.", None, metavar="FILE"),
    ] = None,
    seed: Annotated[
        int | None, option("--seed", "Another seed gives other problems.", None, metavar="N", min=0)
    ] = None,
    brief: Annotated[bool, option("--brief", "Solutions with only the answers.", OUTPUT)] = False,
    format: Annotated[
        str | None,
        option(
            "--format", "pdf (default), latex, html, markdown or text.", OUTPUT, metavar="FORMAT"
        ),
    ] = None,
    fragment: Annotated[
        bool, option("--fragment", "LaTeX or HTML without its frame.", OUTPUT)
    ] = False,
    force: Annotated[
        bool, option("--force", "Replace files that are edited or not its own.", OUTPUT)
    ] = False,
    encoding: Encoding = None,
    style: Style = None,
    lang: Lang = None,
) -> None:
    """Write an exercise sheet and its worked solutions."""
    from tutor.cli import teaching

    request = teaching.SheetRequest(
        file, output, variants, roster, seed, brief, format, fragment, style, lang, force, encoding
    )
    (teaching.start_sheet if init else teaching.make_sheet)(request)


@app.command(
    rich_help_panel=TEACH,
    epilog=_examples(
        "grade out submissions.zip -o marks",
        "grade out submissions.zip -o marks --worksheet Grades.csv",
    ),
)
def grade(
    sheets: Annotated[
        Path, typer.Argument(help="The folder that `sheet` wrote.", show_default=False)
    ],
    submissions: Annotated[
        Path, typer.Argument(help="A folder or zip of the students' work.", show_default=False)
    ],
    output: Annotated[
        Path | None, option("--output", "The folder to write to.", None, "-o", metavar="DIR")
    ] = None,
    worksheet: Annotated[
        Path | None,
        option("--worksheet", "Fill in a copy of Moodle's worksheet.", None, metavar="FILE"),
    ] = None,
    time_limit: Annotated[
        float | None,
        option("--time-limit", "Seconds for one file; 20.", None, metavar="S", min=0.001, max=3600),
    ] = None,
    format: Annotated[
        str | None, option("--format", "Print text (default) or json.", OUTPUT, metavar="FORMAT")
    ] = None,
    feedback: Annotated[
        str | None,
        option(
            "--feedback", "pdf (default), latex, html, markdown or text.", OUTPUT, metavar="FORMAT"
        ),
    ] = None,
    force: Annotated[
        bool, option("--force", "Replace files that are edited or not its own.", OUTPUT)
    ] = False,
    lang: Lang = None,
) -> None:
    """Mark a class's submissions: points, feedback and a summary."""
    from tutor.cli import grading

    grading.grade(
        grading.GradeRequest(
            sheets, submissions, output, worksheet, format, feedback, time_limit, force, lang
        )
    )


@app.command(
    rich_help_panel=TEACH, epilog=_examples("layout homework.lp slide.txt >> lp-tutor.toml")
)
def layout(
    file: File,
    sample: Annotated[
        str,
        typer.Argument(help="One tableau of that problem, as on a slide.", show_default=False),
    ],
    lang: Lang = None,
) -> None:
    """Print the layout settings that reproduce a sample tableau."""
    from tutor.cli.sampling import show_layout

    show_layout(file, sample, lang)


@app.command(
    rich_help_panel=TEACH,
    epilog=_examples("web -o site --serve", "web -o site --sheet out"),
)
def web(
    output: Annotated[
        Path, option("--output", "The folder to write to.", None, "-o", metavar="DIR")
    ],
    sheet: Annotated[
        Path | None,
        option("--sheet", "Add the variants of this folder of `sheet`.", None, metavar="DIR"),
    ] = None,
    runtime: Annotated[
        Path | None,
        option("--runtime", "Take Pyodide from here, and not from npm.", None, metavar="DIR"),
    ] = None,
    serve: Annotated[bool, option("--serve", "Then show the site on 127.0.0.1.", None)] = False,
    port: Annotated[
        int | None,
        option("--port", "For --serve. Default: 8000.", None, metavar="N", min=0, max=65535),
    ] = None,
    style: Style = None,
    lang: Lang = None,
) -> None:
    """Write the tutor as a static site, which runs in a browser."""
    from tutor.cli.publishing import publish

    publish(output, runtime, sheet, serve, port, style, lang)


@app.command(rich_help_panel=FIND, epilog=_examples("new linear > my.lp"))
def new(
    kind: Annotated[
        str,
        typer.Argument(
            help=", ".join(catalog.kinds()),
            show_default=False,
            autocompletion=among(catalog.kinds()),
        ),
    ],
    lang: Lang = None,
) -> None:
    """Print a commented problem file to start from."""
    from tutor.cli.browsing import show_starter

    show_starter(kind, lang)


@app.command(rich_help_panel=FIND)
def examples(
    name: Annotated[
        str | None, typer.Argument(help="Print this one.", autocompletion=example_names)
    ] = None,
    lang: Lang = None,
) -> None:
    """List the bundled problems, or print one."""
    from tutor.cli.browsing import show_examples

    show_examples(name, lang)


@app.command(rich_help_panel=FIND)
def methods(
    kind: Annotated[str | None, typer.Argument(help="Only this kind of problem.")] = None,
    lang: Lang = None,
) -> None:
    """List the methods for each kind of problem, or one kind's with its options."""
    from tutor.cli.browsing import show_methods

    show_methods(kind, lang)
