"""What a user can rely on, described in the same way for the release and for today's program."""

import json
import tomllib

import typer.main


def flags(app):
    """Each command's options, with whether they take a value and may be repeated."""
    group = typer.main.get_command(app)
    return {
        name: sorted(
            flag + " VALUE" * (not option.is_flag) + " ..." * option.multiple
            for option in command.params
            if option.param_type_name == "option"
            for flag in (*option.opts, *option.secondary_opts)
        )
        for name, command in {"lp-tutor": group, **group.commands}.items()
    }


def json_keys(text):
    """Every path of keys with its type. The keys of a step stand under the step's type."""
    result = json.loads(text)
    found = {
        path for step in result.pop("steps", ()) for path in _paths(f"step {step['type']}", step)
    }
    return found | set(_paths("result", result))


def _paths(prefix, item):
    if isinstance(item, dict):
        for key, part in item.items():
            yield f"{prefix}.{key}"
            yield from _paths(f"{prefix}.{key}", part)
    elif isinstance(item, list):
        for part in item:
            yield from _paths(f"{prefix}[]", part)
    elif item is not None:
        yield f"{prefix}: {type(item).__name__}"


def problem_in(text):
    """A problem file without its comments and its spacing."""
    if "kind = " in text:
        return tomllib.loads(text)
    return [
        line.split() for line in text.splitlines() if line.strip() and not line.startswith("\\")
    ]
