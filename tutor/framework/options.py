"""A method declares its options as the fields of a dataclass, and receives them checked."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Annotated, Any, Literal, TypeVar, get_args, get_origin, get_type_hints

from tutor.core.options import Options
from tutor.files.arguments import count


@dataclass(frozen=True, kw_only=True)
class MethodOptions:
    """What every method is told. Each field that a subclass adds is the option of that name.

    A field may be a `bool`, a `str`, a `Sequence[str]` for an option that can be repeated, a
    `Literal` of its values, or `Annotated[int, range(…)]`; and None where it is not given.
    """

    method: str = "auto"
    limit: int | None = None


@dataclass(frozen=True, kw_only=True)
class CheckOptions(MethodOptions):
    work: str = ""  # the file to mark


OwnOptions = TypeVar("OwnOptions", bound=MethodOptions)


def declared(own: type[MethodOptions]) -> dict[str, Any]:
    """The options that the class adds, with their types."""
    types = get_type_hints(own, include_extras=True)
    shared = {field.name for field in fields(MethodOptions)}
    return {field.name: types[field.name] for field in fields(own) if field.name not in shared}


def listed_values(own: type[MethodOptions]) -> dict[str, Sequence[str]]:
    """The values of each option that has a fixed list of them."""
    kinds = {name: _without_none(kind) for name, kind in declared(own).items()}
    return {name: get_args(kind) for name, kind in kinds.items() if get_origin(kind) is Literal}


def _without_none(kind: Any) -> Any:
    return get_args(kind)[0] if type(None) in get_args(kind) else kind


def typed(options: Options, own: type[OwnOptions]) -> OwnOptions:
    """Raises InputError for a value that the field's type does not allow."""
    given = {name: kind for name, kind in declared(own).items() if name in options.settings}
    values = {name: _value(options, name, kind) for name, kind in given.items()}
    return own(method=options.method, limit=options.limit, **values)


def _value(options: Options, name: str, kind: Any) -> object:
    kind = _without_none(kind)
    if get_origin(kind) is Literal:
        return options.one_of(name, get_args(kind))
    if get_origin(kind) is Annotated:
        allowed = get_args(kind)[1]
        return count(options, name, 0, allowed[0], allowed[-1])
    if get_origin(kind) is Sequence:
        return options.texts(name)
    return bool(options.settings[name]) if kind is bool else options.text(name)
