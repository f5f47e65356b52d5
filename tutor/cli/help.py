"""`--help` in the user's language, as compact text. It must not load sympy."""

import shutil
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from typer.core import TyperCommand

from tutor.cli.help_messages import translated
from tutor.cli.repeats import NoSilentRepeats
from tutor.cli.settings import help_language
from tutor.core.message import Language
from tutor.library.catalog import KINDS_OWN

Row = tuple[str, str]  # what to type, and what it does
_TYPED = "lp-tutor.arguments"
_WIDEST, _WIDEST_NAME = 100, 24
OWN_OPTIONS = "`lp-tutor methods KIND` lists a kind's methods and its own options."


class _Translated:
    """Click shows the help before it reads `--lang`, so the arguments are kept as typed."""

    def parse_args(self, ctx: Any, args: list[str]) -> Any:
        ctx.meta.setdefault(_TYPED, list(args))
        return super().parse_args(ctx, args)  # type: ignore[misc]

    def format_help(self, ctx: Any, formatter: Any) -> None:
        page = _Page(help_language(ctx.meta.get(_TYPED, ())))
        formatter.write("\n".join(page.lines(self, ctx.command_path)))


class Command(_Translated, TyperCommand):
    pass


class Group(_Translated, NoSilentRepeats):
    pass


class _Page:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.width = max(min(shutil.get_terminal_size().columns, _WIDEST), 2 * _WIDEST_NAME)

    def say(self, english: str | None) -> str:
        return translated(english or "", self.language)

    def lines(self, command: Any, path: str) -> Iterator[str]:
        arguments = [p for p in command.params if p.param_type_name == "argument"]
        options = [p for p in command.params if p not in arguments and not p.hidden]
        commands = getattr(command, "commands", {})
        typed = [self.say("COMMAND")] if commands else list(map(_argument, arguments))
        yield f"{self.say('Usage')}: {' '.join([path, *typed])} [{self.say('OPTIONS')}]"
        yield from self._wrapped(command.help)
        yield from self._table([(_argument(p), p.help) for p in arguments])
        yield from self._groups((c.rich_help_panel, (n, c.help)) for n, c in commands.items())
        common = [p for p in options if p.rich_help_panel != KINDS_OWN]
        yield from self._groups((p.rich_help_panel, (_option(p), p.help)) for p in common)
        if len(common) < len(options):
            yield from ("", *self._wrapped(OWN_OPTIONS))
        if command.epilog:
            yield from ("", self.say("Examples") + ":")
            yield from ("  " + line for line in command.epilog.splitlines())

    def _wrapped(self, english: str) -> list[str]:
        return textwrap.wrap(self.say(english), self.width)

    def _groups(self, rows: Iterable[tuple[str | None, Row]]) -> Iterator[str]:
        groups: dict[str, list[Row]] = {}
        for title, row in rows:
            groups.setdefault(title or "Options", []).append(row)
        every = [name for group in groups.values() for name, _ in group]
        for title, group in groups.items():
            yield from ("", self.say(title) + ":", *self._table(group, every))

    def _table(self, rows: Sequence[Row], others: Sequence[str] = ()) -> Iterator[str]:
        """Its first column is wide enough for the `others` too."""
        names = [*others, *(name for name, _ in rows)]
        indent = " " * (max((len(n) for n in names if len(n) <= _WIDEST_NAME), default=0) + 4)
        for name, english in rows:
            first = f"  {name}  ".ljust(len(indent))
            lines = textwrap.wrap(
                self.say(english),
                self.width,
                initial_indent=first,
                subsequent_indent=indent,
                break_on_hyphens=False,
            )
            yield from lines or [first.rstrip()]


def _argument(parameter: Any) -> str:
    name: str = (parameter.metavar or parameter.name).upper()
    name += "..." if parameter.nargs < 0 else ""
    return name if parameter.required else f"[{name}]"


def _option(parameter: Any) -> str:
    names = ", ".join(sorted(parameter.opts, key=len))
    return names if parameter.is_flag else f"{names} {(parameter.metavar or '').strip() or 'VALUE'}"
