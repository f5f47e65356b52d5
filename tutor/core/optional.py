"""Packages that only one feature needs, and that may be missing."""

from collections.abc import Iterator
from contextlib import contextmanager

from tutor.core import messages as say
from tutor.core.errors import InputError, Place
from tutor.core.message import Message


@contextmanager
def needs(package: str, instead: Message, place: Place | None = None) -> Iterator[None]:
    """Wrap an import in this, and its failure says what to install or to do instead.

    `package` is the name that pip knows, and `instead` a whole sentence.
    """
    try:
        yield
    except ImportError:
        raise InputError(say.MISSING_PACKAGE(package=package, instead=instead), place) from None
