"""A run as the blocks of a document."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from tutor.core.errors import Notice, Place
from tutor.core.steps import Result, Step
from tutor.document.blocks import Block, Paragraph
from tutor.document.decimals import with_decimals
from tutor.document.explain import Picture, View, explain
from tutor.document.figure import Figure
from tutor.document.messages import AS_READ
from tutor.files.output import write_file
from tutor.library.running import Task
from tutor.render.formats import render
from tutor.render.page import Page

_MOST_PICTURED = 2_000  # a longer run is drawn from its beginning and its result


def summary(task: Task) -> Block:
    """The line that opens an answer without working."""
    line = Paragraph(AS_READ(summary=task.topic.summary(task.problem)), "quiet")
    return with_decimals(line) if task.viewed(View()).decimals else line


def picture_of(task: Task, steps: Iterable[Step], view: View = View()) -> Figure | None:
    seen = [
        step
        for index, step in enumerate(steps)
        if index < _MOST_PICTURED or isinstance(step, Result)
    ]
    if task.topic.figure_in_view:
        return task.topic.figure_in_view(task.problem, seen, view)
    figure = task.topic.figure(task.problem, seen) if task.topic.figure else None
    return with_decimals(figure) if task.viewed(view).decimals else figure


def with_picture(task: Task, steps: Iterable[Step], view: View) -> Iterator[Step]:
    """The steps, with the problem's picture before the result unless one of them draws it."""
    seen: list[Step] = []
    for step in steps:
        if isinstance(step, Result) and not any(s.draws for s in (*seen, step)):
            if figure := picture_of(task, [*seen, step], view):
                yield Picture(figure)
        elif len(seen) < _MOST_PICTURED:
            seen.append(step)
        yield step


def document_blocks(task: Task, steps: Iterable[Step], view: View) -> Iterator[Block]:
    pictured = task.options.command == "solve"
    return explain(with_picture(task, steps, view) if pictured else steps, task.viewed(view))


def save_document(
    path: Path, blocks: Iterable[Block], format_name: str, page: Page
) -> list[Notice]:
    """The document, after the figures that stand beside it. Returns the warnings about it."""
    document = render(blocks, format_name, replace(page, stem=path.stem))
    for name, content in document.beside.items():
        write_file(path.with_name(name), content)
    write_file(path, document.content)
    return [replace(notice, place=Place(str(path))) for notice in document.warnings]
