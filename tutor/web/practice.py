"""The dialogue of the interactive mode, sorted for a page: the working so far, and the question."""

from collections.abc import Iterable, Sequence
from itertools import takewhile

from tutor.core.choice import Choice
from tutor.core.errors import InputError
from tutor.core.steps import Data, Step
from tutor.document.blocks import Block, Table
from tutor.document.explain import Question, explain, question_for, shown_names
from tutor.render.html import Writer
from tutor.render.page import Page
from tutor.render.plain import Plain
from tutor.teaching.interactive.dialogue import Dialogue
from tutor.web import messages as say
from tutor.web.request import Request
from tutor.web.targets import candidates_by_name, ending_words, targets


def _refuse_to_save(name: str, steps: Sequence[Step]) -> None:
    raise InputError(say.SAVE_BY_BUTTON())


class Practice:
    """The page keeps the student's lines, so a reload or a new worker replays them."""

    def __init__(self, request: Request) -> None:
        request.task.check_path()
        self.request = request
        self.lines: list[str] = []
        self.dialogue = Dialogue(
            request.task, request.view, request.language, _refuse_to_save, lambda path: ""
        )
        self._writer, self._plain = Writer(Page(request.language)), Plain(request.language)
        self._working: list[list[str]] = []  # the HTML of each step's blocks
        self._remarks: list[Block] = []
        self._moved_on = False
        self._take(self.dialogue.begin())
        self._remarks = []  # the opening tells of the terminal's keys

    def leads_to(self, request: Request, lines: Sequence[str]) -> bool:
        return request == self.request and list(lines[: len(self.lines)]) == self.lines

    def go_through(self, lines: Sequence[str]) -> None:
        for line in lines[len(self.lines) :]:
            self.lines.append(line)
            if self.dialogue.prompt:
                self._take(self.dialogue.reply(line))

    @property
    def _choice(self) -> Choice | None:
        return self.dialogue.prompt.choice if self.dialogue.prompt else None

    def _take(self, blocks: Iterable[Block]) -> None:
        """The remarks on a line are what the dialogue says before it shows any further step."""
        dialogue, choice = self.dialogue, self._choice
        steps, count = dialogue.steps, len(dialogue.steps)
        self._remarks = [b for b in blocks if dialogue.steps is steps and len(steps) == count]
        self._moved_on = self._choice is not choice
        del self._working[len(dialogue.steps) :]  # after an undo

    def state(self) -> Data:
        view, steps = self.dialogue.view, self.dialogue.steps
        self._working += [self._html(explain([s], view)) for s in steps[len(self._working) :]]
        state = {"working": self._working, "movedOn": self._moved_on}
        if choice := self._choice:
            question = question_for(choice, view)
            remarks = [b for b in self._remarks if b not in question.scene]
            remarks = [b for b in remarks if getattr(b, "text", None) != question.prompt]
            return state | {"remarks": self._html(remarks), **self._question(choice, question)}
        summary = list(self.dialogue.score.summary(""))
        remarks = list(takewhile(lambda block: block != summary[0], self._remarks))
        return state | {"remarks": self._html(remarks), "summary": self._html(summary)}

    def _html(self, blocks: Iterable[Block]) -> list[str]:
        return [self._writer.block(block) for block in blocks]

    def _question(self, choice: Choice, question: Question) -> Data:
        shown, plain = shown_names(choice, self.dialogue.view), self._plain
        named = candidates_by_name(choice, question, shown, plain)
        answers = {
            name: {"line": shown.get(name, name), "html": self._writer.text(question.named(name))}
            for name in choice.candidates
            if isinstance(name, str)
        }
        numbers = {name: k for k, name in enumerate(answers)}
        endings = [
            {"line": word, "html": self._writer.text(word)}
            for word in ending_words(choice, question, plain).values()
        ]

        def clickable(block: Block) -> list[Data]:
            found = targets(block, named, choice.role, plain) if isinstance(block, Table) else []
            return [{"answer": numbers[t.candidate], "cells": t.cells} for t in found]

        return {
            "scene": [
                {"html": self._writer.block(b), "targets": clickable(b)} for b in question.scene
            ],
            "prompt": self._writer.text(question.prompt),
            "answers": [*answers.values(), *endings],
        }
