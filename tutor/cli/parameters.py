"""The options that several commands share, and a decorator that adds them to a command."""

import inspect
from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Annotated, Any

import typer

from tutor.core.options import Options, flag
from tutor.document.layout_presets import STYLES
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.framework.package import Flag
from tutor.library import catalog
from tutor.render.formats import ENDINGS

READING, OUTPUT = "Reading the file", "Output"
READ_OPTIONS = tuple(field.name for field in fields(ReadOptions))


def example_names(incomplete: str) -> Iterator[str]:
    from tutor.library.examples import examples

    yield from (name for name in examples() if name.startswith(incomplete))


def files_and_examples(incomplete: str) -> Iterator[str]:
    """Offering any completion turns the shell's own off, so files are listed here as well."""
    folder, _, start = incomplete.rpartition("/")
    base = Path(folder + "/" if "/" in incomplete else ".")
    for path in sorted(base.iterdir()) if base.is_dir() else ():
        if path.name.startswith(start) and not path.name.startswith("."):
            yield incomplete.removesuffix(start) + path.name + "/" * path.is_dir()
    yield from example_names(incomplete)


def method_names(incomplete: str) -> Iterator[str]:
    names = (name for kind in catalog.kinds() for name in catalog.topic(kind).methods)
    yield from sorted({name for name in names if name.startswith(incomplete)})


def option(name: str, help: str, panel: str | None, *short: str, **more: Any) -> Any:
    return typer.Option(name, *short, help=help, rich_help_panel=panel, show_default=False, **more)


def among(values: Any) -> Callable[[str], list[str]]:
    def complete(incomplete: str) -> list[str]:
        return [value for value in values if value.startswith(incomplete)]

    return complete


def _reading(name: str, metavar: str, help: str) -> Any:
    return Annotated[str | None, option(name, help, READING, metavar=metavar)]


Encoding = Annotated[
    str | None,
    option("--encoding", "The code page of an old file, as cp1250.", READING, metavar="NAME"),
]
File = Annotated[
    str,
    typer.Argument(
        help="A problem file, the name of an example, or - for standard input.",
        metavar="FILE",
        show_default=False,
        autocompletion=files_and_examples,
    ),
]
Lang = Annotated[
    str | None,
    option(
        "--lang",
        "en or de. The default follows the locale.",
        OUTPUT,
        metavar="LANG",
        autocompletion=among(("en", "de")),
    ),
]
Style = Annotated[
    str | None,
    option(
        "--style",
        f"The tableau's layout: {', '.join(STYLES)}.",
        OUTPUT,
        metavar="STYLE",
        autocompletion=among(STYLES),
    ),
]
Format = Annotated[
    str | None,
    option(
        "--format",
        f"{', '.join(ENDINGS)}. The default follows -o.",
        OUTPUT,
        metavar="FORMAT",
        autocompletion=among(ENDINGS),
    ),
]
Output = Annotated[
    Path | None, option("--output", "Write to this file.", OUTPUT, "-o", metavar="OUT")
]

_SHARED: dict[str, tuple[Any, object]] = {
    "steps": (Annotated[bool, option("--steps", "Show the whole working.", None)], False),
    "interactive": (
        Annotated[bool, option("--interactive", "Make each decision yourself.", None, "-i")],
        False,
    ),
    "drill": (
        Annotated[bool, option("--drill", "Like -i, and work out the numbers too.", None)],
        False,
    ),
    "method": (
        Annotated[
            str,
            option(
                "--method",
                "See `lp-tutor methods`. Default: auto.",
                None,
                metavar="NAME",
                autocompletion=method_names,
            ),
        ],
        "auto",
    ),
    "path": (
        Annotated[
            str, option("--path", "Pivots to take first, as x1:x4,x2:x3.", None, metavar="PIVOTS")
        ],
        "",
    ),
    "kind": (
        _reading("--kind", "KIND", "The kind of a table, where its labels do not tell."),
        None,
    ),
    "sheet": (_reading("--sheet", "NAME", "The sheet of a workbook, by name or number."), None),
    "problem": (
        Annotated[
            int | None,
            option("--problem", "Which problem of a document.", READING, metavar="N", min=1),
        ],
        None,
    ),
    "sense": (_reading("--sense", "max|min", "For a table that does not say which."), None),
    "encoding": (Encoding, None),
    "style": (Style, None),
    "z_column": (
        Annotated[bool, option("--z-column", "Add the z column to each tableau.", OUTPUT)],
        False,
    ),
    "lang": (Lang, None),
    "format": (Format, None),
    "output": (Output, None),
    "fragment": (
        Annotated[
            bool, option("--fragment", "LaTeX or HTML without its frame, to be included.", OUTPUT)
        ],
        False,
    ),
    "limit": (
        Annotated[
            int | None,
            option("--limit", "Stop after N pivots or nodes.", None, metavar="N", min=0),
        ],
        None,
    ),
    "time_limit": (
        Annotated[
            float | None,
            option("--time-limit", "Stop after S seconds.", None, metavar="S", min=0),
        ],
        None,
    ),
}


@dataclass(frozen=True)
class Request:
    """A command's shared options, as they were given."""

    options: Options
    steps: bool = False
    interactive: bool = False
    drill: bool = False
    reading: ReadOptions = AS_WRITTEN
    style: str | None = None
    z_column: bool = False
    lang: str | None = None
    format: str | None = None
    output: Path | None = None
    fragment: bool = False


def _topic_parameter(spec: Flag) -> tuple[Any, object]:
    declared = option(flag(spec.name), spec.help, spec.panel or None, metavar=spec.metavar or None)
    if spec.takes == "nothing":
        return Annotated[bool, declared], False
    if spec.takes == "several":
        return Annotated[list[str] | None, declared], None
    return Annotated[str | None, declared], None


def with_shared_options(
    name: str, without: tuple[str, ...] = (), command_name: str | None = None
) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Replace a command's `request` parameter by the shared options and the topics' own."""
    shared = {key: value for key, value in _SHARED.items() if key not in without}
    # The prefix lets a flag be called `with`.
    own = {f"_{spec.name}": _topic_parameter(spec) for spec in catalog.flags(command_name or name)}

    def decorate(function: Callable[..., None]) -> Callable[..., None]:
        def command(**given: Any) -> None:
            settings = {
                key[1:]: value for key in own if (value := given.pop(key)) not in (None, False)
            }
            settings |= {key: given[key] for key in ("style", "z_column") if given.get(key)}
            steering = {
                k: given.pop(k) for k in ("method", "path", "limit", "time_limit") if k in shared
            }
            reading = ReadOptions(**{key: given.pop(key) for key in READ_OPTIONS if key in shared})
            rest = {key: given.pop(key) for key in shared if key in given}
            function(
                **given,
                request=Request(
                    Options(command_name or name, settings=settings, **steering),
                    reading=reading,
                    **rest,
                ),
            )

        parameters = [
            p for p in inspect.signature(function).parameters.values() if p.name != "request"
        ]
        parameters += [
            inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=kind)
            for key, (kind, default) in (shared | own).items()
        ]
        command.__dict__["__signature__"] = inspect.Signature(parameters)
        command.__annotations__ = {p.name: p.annotation for p in parameters}
        command.__name__, command.__doc__ = name, function.__doc__
        return command

    return decorate
