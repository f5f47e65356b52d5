"""Refuses an option that is given twice with different values. The parser would keep the last."""

from copy import copy
from typing import Any

from typer.core import TyperGroup, TyperOption


class NoSilentRepeats(TyperGroup):
    """The group checks for all its commands, so a new command cannot forget to."""

    def resolve_command(self, ctx: Any, args: list[str]) -> tuple[str | None, Any, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        if command is not None and not ctx.resilient_parsing:
            given = _single_options(command, ctx, rest)
            for option, values in given.items():
                if len(values) > 1:
                    _refuse(option, values, given.get("--lang", [None])[0])
        return name, command, rest


def _single_options(command: Any, parent: Any, words: list[str]) -> dict[str, list[str]]:
    """The different values of each option that takes one, parsed as if it took several."""
    context = command.context_class(command, parent=parent, resilient_parsing=True)
    parser = command.make_parser(context)
    options = [p for p in command.params if isinstance(p, TyperOption)]
    single = [option for option in options if not (option.multiple or option.is_flag)]
    for option in map(copy, single):
        option.multiple = True
        option.add_to_parser(parser, context)
    found = parser.parse_args(list(words))[0]
    return {
        max(o.opts, key=len): list(dict.fromkeys(found[o.name])) for o in single if o.name in found
    }


def _refuse(option: str, values: list[str], lang: str | None) -> None:
    from tutor.cli.output import session
    from tutor.core.errors import InputError
    from tutor.core.messages import GIVEN_TWICE

    with session(lang):
        raise InputError(GIVEN_TWICE(option=option, first=values[0], second=values[1]))
