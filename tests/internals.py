"""What the tests of printed output and of verifiers need beyond the public API, in one place."""

from tutor.api import _task
from tutor.cli.app import app
from tutor.core.amounts import as_amount
from tutor.core.choice import Choice, Ending
from tutor.core.errors import VerificationError
from tutor.core.message import Message
from tutor.core.numbers import Q
from tutor.core.stepper import Stepper
from tutor.document import blocks, maths
from tutor.document.amounts import amount_math, compact
from tutor.document.explain import View, drills, explain, pose
from tutor.document.layout import Layout, head_text
from tutor.document.layout_presets import PRESETS
from tutor.document.text import spans
from tutor.library import catalog
from tutor.library.examples import examples
from tutor.render.plain import Plain
from tutor.teaching.marking import mark
from tutor.topics.linear import certificate

__all__ = [
    "PRESETS",
    "Choice",
    "Ending",
    "Layout",
    "Message",
    "Plain",
    "Q",
    "Stepper",
    "VerificationError",
    "View",
    "app",
    "as_amount",
    "blocks",
    "catalog",
    "certificate",
    "drills",
    "examples",
    "explain",
    "head_text",
    "kinds",
    "marking",
    "maths",
    "methods",
    "pose",
    "spans",
    "task",
    "typed",
    "verify",
]  # fmt: skip


def task(problem, **options):
    """The problem with its method. The options are those of `tutor.solve`."""
    return _task(problem, options)


def marking(problem, file):
    return mark(problem, file)


def verify(work, result):
    """Put a result before the verifier of a `task`."""
    work.method.verify(work.problem, result)


def kinds():
    return list(catalog.kinds())


def methods(kind):
    """The names of the kind's methods, by command."""
    topic = catalog.topic(kind)
    return {command: list(topic.methods_of(command)) for command in ("solve", *topic.commands)}


def typed(amount):
    return compact(amount_math(as_amount(amount)))
