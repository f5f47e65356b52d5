"""What the page asks about: a problem's text with its options."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import PurePath

from tutor.core.errors import InputError, unknown
from tutor.core.message import Language
from tutor.core.options import Options, flag
from tutor.document.explain import View
from tutor.document.layout import Layout
from tutor.document.layout_presets import PRESETS
from tutor.files.fields import read_toml
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.text import Source, decode
from tutor.framework.layout_table import layout_in
from tutor.framework.topic import Problem
from tutor.library.loading import parse
from tutor.library.running import Task, prepare
from tutor.teaching.noted_options import with_typed
from tutor.web import messages as say


def source_of(name: str, text: str) -> Source:
    """Typed text is cleaned as a file's is."""
    return decode(text.encode("utf-8", "replace"), name)


@dataclass(frozen=True)
class Request:
    """`options` are typed as on the command line. `layout_table` is that of a course's layout."""

    text: str
    file: str = ""
    command: str = "solve"
    method: str = "auto"
    options: str = ""
    layout: str = "standard"
    layout_table: str = ""
    language: Language = "en"

    @property
    def name(self) -> str:
        return self.file or "problem"

    @property
    def stem(self) -> str:
        return PurePath(self.name).stem

    @cached_property
    def _typed(self) -> tuple[ReadOptions, Options]:
        reading, options = with_typed(self.options, AS_WRITTEN, Options(self.command, self.method))
        for name in ("limit", "time_limit"):
            if name in options.settings:
                raise InputError(say.NO_LIMITS(option=flag(name)))
        return reading, options

    @property
    def run_options(self) -> Options:
        return self._typed[1]

    @cached_property
    def problem(self) -> Problem:
        # The page has decoded the text already.
        return parse(source_of(self.name, self.text), replace(self._typed[0], encoding=None))

    @cached_property
    def view(self) -> View:
        layout = self._layout(self.run_options.text("style"))
        return View(layout.with_z_column() if "z_column" in self.run_options.settings else layout)

    def _layout(self, typed: str | None) -> Layout:
        if self.layout_table and not typed:
            return layout_in(read_toml(Source("layout", self.layout_table)).entries()) or Layout()
        name = typed or self.layout
        if name not in PRESETS:
            raise unknown(say.A_LAYOUT(), name, PRESETS)
        return PRESETS[name]

    @cached_property
    def task(self) -> Task:
        return prepare(self.problem, self.run_options, self.view)
