"""Refusals of a word that is right in another place: a method for a kind, a start for a method."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from tutor.core.errors import InputError, unknown
from tutor.core.message import Message
from tutor.core.options import flag
from tutor.core.synonyms import equivalent
from tutor.framework.method import AnyMethod
from tutor.library import catalog
from tutor.library import messages as say


def unknown_kind(word: str, known: Iterable[str], what: Message | None = None) -> InputError:
    known, what = list(known), what or say.A_KIND()
    if not equivalent(word, known):
        for kind, method in _methods_called(word):
            if kind in known:
                return InputError(
                    say.METHOD_OF_KIND(word=word, what=what, method=method, kind=kind)
                )
    return unknown(what, word, known)


def unknown_method(
    word: str, methods: Mapping[str, AnyMethod[Any]], kind: str, command: str
) -> InputError:
    what = say.A_METHOD(kind=kind, command=command)
    if equivalent(word, methods):
        return unknown(what, word, methods)
    for method in methods.values():
        for option, values in method.values.items():
            if value := equivalent(word, values):
                return InputError(say.WRITE(word=word, what=what, meant=f"{flag(option)} {value}"))
    if other := equivalent(word, catalog.topic(kind).commands):
        return InputError(say.WRITE(word=word, what=what, meant=f"lp-tutor {other}"))
    for other, name in _methods_called(word):
        found = say.METHOD_OF_KIND(word=word, what=what, method=name, kind=other)
        return InputError(say.AND_THERE_ARE(refusal=found, methods=", ".join(methods)))
    return unknown(what, word, methods)


def _methods_called(word: str) -> Iterator[tuple[str, str]]:
    """Each kind that has such a method, with the method's name."""
    for kind in catalog.kinds():
        if name := equivalent(word, catalog.topic(kind).methods):
            yield kind, name
