"""The commands and their help. Each imports its work late, so that `--help` is quick."""

from typing import Annotated

import typer

from tutor.cli.parameters import File, Lang, Request, example_names, with_shared_options

SOLVE, ANALYSE, TEACH, FIND = "Solve", "Analyse a linear problem", "Teach", "Look up"

app = typer.Typer(
    help="Operations research, worked step by step in exact fractions.",
    epilog="Example: lp-tutor solve first --steps",
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    rich_markup_mode="markdown",
)


def _examples(*commands: str) -> str:
    return "Examples:\n\n" + "\n\n".join(f"`lp-tutor {command}`" for command in commands)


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
) -> None:
    if context.invoked_subcommand is None:
        from tutor.cli.browsing import welcome

        welcome()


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


@app.command(
    rich_help_panel=SOLVE,
    epilog=_examples(
        "check first --template -o work.txt",
        "check first work.txt",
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
        bool, typer.Option("--template", help="Write an empty first tableau to fill in.")
    ] = False,
) -> None:
    """Mark a student's own tableaus."""
    from tutor.cli import checking

    checking.check(file, work or [], template, request)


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
    """List the methods for each kind of problem."""
    from tutor.cli.browsing import show_methods

    show_methods(kind, lang)
