"""One sitting: shows the steps, and puts each choice to the student.

It does no input or output. A caller passes it the student's lines and shows the blocks it returns.
"""

from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import takewhile
from typing import TypeVar

from tutor.core.choice import Answer, Choice, Ending
from tutor.core.errors import InputError
from tutor.core.message import Language, Message, Phrase
from tutor.core.path import write_path
from tutor.core.stepper import Stepper
from tutor.core.steps import Result, Step
from tutor.document.blocks import Block, Paragraph, Table
from tutor.document.explain import (
    Drill,
    Question,
    View,
    drills_for,
    explain,
    question_for,
    shown_names,
)
from tutor.document.text import Text
from tutor.files.cells import cell_number
from tutor.library.running import Task
from tutor.teaching.interactive import messages as say
from tutor.teaching.interactive import words
from tutor.teaching.interactive.answers import Answers
from tutor.teaching.interactive.drilling import Attempt
from tutor.teaching.interactive.score import Score


class _Undo(Exception):
    pass


class _Quit(Exception):
    """`quietly` at the end of input."""

    def __init__(self, quietly: bool = False) -> None:
        self.quietly = quietly


@dataclass
class _Turn:
    """The state of one question."""

    choice: Choice
    question: Question
    answers: Answers
    hints: int = 0
    tried: bool = False
    missed: bool = False
    wrong: Answer | None = None


@dataclass(frozen=True)
class Prompt:
    """The dialogue waits for a line. `words` complete it; a drill has no `choice`."""

    words: Sequence[str]
    choice: Choice | None = None


T = TypeVar("T")
# Yields what is to be shown. After a prompt it is sent the line, or None at the end of input.
Talk = Generator[Block | Prompt, str | None, T]


@dataclass
class Dialogue:
    """`save` keeps the steps under a name; `command` gives the command line for a path.

    Show the blocks of `begin`, and then of `reply` for each line, for as long as there is a
    `prompt`. The blocks come as they are worked out, and the prompt is set after the last.
    """

    task: Task
    view: View
    language: Language
    save: Callable[[str, Sequence[Step]], None]
    command: Callable[[str], str]
    drill: bool = False
    score: Score = field(default_factory=Score)
    steps: list[Step] = field(default_factory=list)
    prompt: Prompt | None = None
    _decisions: list[tuple[Choice, Answer]] = field(default_factory=list)
    _preset: int = 0  # decisions that `--path` made
    _scene: Sequence[Block] = ()
    _said: Sequence[Block] = ()  # of the last step, unless a question has come since
    _auto: bool = False

    def __post_init__(self) -> None:
        self.view = self.task.viewed(self.view)
        self._talk = self._run()

    @property
    def result(self) -> Result | None:
        return self.steps[-1] if self.steps and isinstance(self.steps[-1], Result) else None

    def begin(self) -> Iterator[Block]:
        return self.reply(None)

    def reply(self, line: str | None) -> Iterator[Block]:
        self.prompt = None
        with suppress(StopIteration):
            said = self._talk.send(line)
            while not isinstance(said, Prompt):
                yield said
                said = next(self._talk)
            self.prompt = said

    def _run(self) -> Talk[None]:
        yield Paragraph(say.OPENING(), "quiet")
        kept: list[Answer] = []
        try:
            while not (yield from self._work_through(kept)):
                kept = [answer for _, answer in self._decisions[: self._own_decisions()[-1]]]
        except _Quit as end:
            if end.quietly:
                return
        path = write_path(self._decisions, self._shown_names)
        yield from self.score.summary(self.command(path))

    def _own_decisions(self) -> list[int]:
        """The places of the decisions that `undo` can take back."""
        made = enumerate(self._decisions)
        return [k for k, (choice, _) in made if k >= self._preset and choice.is_asked]

    def _shown_names(self, choice: Choice) -> Mapping[str, str]:
        return shown_names(choice, self.view)

    def _work_through(self, kept: list[Answer]) -> Talk[bool]:
        """Replay `kept` in silence, then go on. False if the student took a decision back."""
        replaying, path = bool(self._decisions), self.task.chooser()
        self.steps, self._decisions, self._preset = [], [], 0
        stepper = Stepper(self.task.working())
        event = stepper.advance()
        try:
            while event is not None:
                if isinstance(event, Step):
                    self.steps.append(event)
                    if not replaying:
                        yield from self._show_step(event)
                    event = stepper.advance()
                    continue
                if not path.used_up:
                    answer, self._preset = path(event), self._preset + 1
                elif len(self._decisions) < len(kept):
                    answer = kept[len(self._decisions)]
                elif not event.is_asked:
                    answer = event.default
                else:
                    answer, replaying = (yield from self._ask(event, show=replaying)), False
                self._decisions.append((event, answer))
                event = stepper.advance(answer)
        except _Undo:
            yield Paragraph(say.UNDONE(), "quiet")
            return False
        return True

    def _show_step(self, step: Step) -> Talk[None]:
        exercises = drills_for(step, self.view) if self.drill else ()
        for drill in (d for d in exercises if d.before):
            yield from self._drill(drill)
        # The student has the heading and the bare tableau on the screen already.
        blocks = [block for block in explain([step], self.view) if block not in self._scene]
        # Steps of a series share their opening, which is said once.
        repeated = takewhile(lambda pair: pair[0] == pair[1], zip(blocks, self._said, strict=False))
        yield from blocks[len(list(repeated)) :]
        self._scene, self._said = (), blocks[:-1]
        for drill in (d for d in exercises if not d.before):
            yield from self._drill(drill)

    def _ask(self, choice: Choice, show: bool) -> Talk[Answer]:
        self._said = ()
        if self._auto:
            return choice.default
        question = question_for(choice, self.view)
        answers = Answers(choice, question, self._shown_names(choice), self.task.glossary)
        turn = _Turn(choice, question, answers)
        if show or not (question.seen or question.scene == self._scene):
            self._scene = turn.question.scene
            yield from self._scene
        if self.drill and turn.question.drill:
            yield from self._drill(turn.question.drill, turn)
        while not self._auto:
            options = turn.answers.words(self.language)
            line = yield from self._read(turn.question.prompt, options, choice)
            if (answer := (yield from self._respond(line, turn, options))) is not None:
                return answer
        return choice.default

    def _read(
        self, prompt: Message, options: Sequence[str] = (), choice: Choice | None = None
    ) -> Talk[str]:
        yield Paragraph(prompt, "answer")
        line = yield Prompt([*options, *words.command_words(self.language)], choice)
        if line is None:
            raise _Quit(quietly=True)
        return line.strip()

    def _respond(self, line: str, turn: _Turn, options: Sequence[str]) -> Talk[Answer | None]:
        choice, question = turn.choice, turn.question
        if not line:
            self.score.skipped += 1
            yield Paragraph(say.RULE_TAKES(answer=question.named(choice.default)), "quiet")
            return choice.default
        named = turn.answers.named_by(line)
        if not named and (yield from self._obey(line, turn)):
            return None
        named = named or turn.answers.meant_by(line)
        if len(named) == 1:
            return (yield from self._judge(named[0], turn))
        number = cell_number(line)
        if named:
            yield Paragraph(say.AMBIGUOUS(line=line, answers=[question.named(a) for a in named]))
        elif number is not None and question.impossible:
            self._count_mistake(say.IMPOSSIBLE, turn)
            yield Paragraph(question.impossible(number), "bad")
        else:
            yield Paragraph(words.not_understood(line, options, self.language))
        return None

    def _count_mistake(self, kind: Phrase, turn: _Turn) -> None:
        if not turn.missed:
            self.score.decisions += 1
        self.score.mistakes[kind] += 1
        turn.missed = True

    def _judge(self, answer: Answer, turn: _Turn) -> Talk[Answer | None]:
        choice, question = turn.choice, turn.question
        if objection := choice.objection(answer):
            self._count_mistake(objection.value, turn)
            advice = (" ", say.TRY_IT()) if turn.wrong is None and choice.attempt(answer) else ""
            yield Paragraph((question.objection(answer), advice), "bad")
            turn.wrong = answer
            return None
        if not turn.missed:
            self.score.count_right(with_help=turn.hints > 0 or turn.tried)
        ruled = answer == choice.default
        yield Paragraph(
            say.RIGHT() if ruled else say.ALSO_LEGAL(answer=question.named(choice.default)), "good"
        )
        return answer

    def _obey(self, line: str, turn: _Turn | None) -> Talk[bool]:
        """Carry out a command. False if the line is none."""
        command, argument = words.command_in(line) or ("", "")
        match command:
            case "hint" | "why" | "try" | "show" if turn:
                yield from self._about_the_question(command, argument, turn)
            case "undo" if self._own_decisions():
                raise _Undo
            case "undo":
                yield Paragraph(say.NOTHING_TO_UNDO())
            case "auto":
                self._auto = True
            case "save":
                yield from self._save(argument)
            case "help":
                yield from self._help(say.HOW_TO_ANSWER())
            case "quit":
                raise _Quit
            case _:
                return False
        return True

    def _about_the_question(self, command: str, argument: str, turn: _Turn) -> Talk[None]:
        question = turn.question
        if command == "hint":
            if turn.hints < len(question.hints):
                self.score.hints += 1
            turn.hints = min(turn.hints + 1, len(question.hints))
            yield Paragraph(
                say.HINT(n=turn.hints, of=len(question.hints), text=question.hints[turn.hints - 1])
            )
        elif command == "why":
            yield Paragraph(question.why)
        elif command == "show":
            yield from question.scene
        else:
            named = turn.answers.named_by(argument) if argument else [turn.wrong]
            answer = named[0] if len(named) == 1 else None
            trial = (
                None
                if answer is None or isinstance(answer, Ending)
                else turn.choice.attempt(answer)
            )
            if trial:
                turn.tried = True
                yield from explain([trial], self.view)
            yield Paragraph(say.BACK_AGAIN() if trial else say.CANNOT_TRY(), "quiet")

    def _save(self, file: str) -> Talk[None]:
        try:
            if not file:
                raise InputError(say.SAVE_WHERE())
            self.save(file.strip("'\""), self.steps)
            yield Paragraph(say.SAVED(file=file))
        except InputError as error:
            yield Paragraph(error.message, "bad")

    def _help(self, opening: Message) -> Iterator[Block]:
        typed = words.command_words(self.language)
        rows: list[list[Text]] = [
            [word, say.HELP[name]()] for name, word in zip(words.COMMANDS, typed, strict=True)
        ]
        yield Paragraph(opening)
        yield Table(rows, row_rules=(), column_rules=(), head=0, left=(0, 1))

    def _drill(self, drill: Drill, turn: _Turn | None = None) -> Talk[None]:
        """Ask until the line is right."""
        attempt = Attempt(drill, self.score)
        while not self._auto and (line := (yield from self._read(drill.prompt))):
            command = (words.command_in(line) or ("", ""))[0]
            if command == "hint":
                yield attempt.hint()
            elif command == "why":
                yield Paragraph(turn.question.why) if turn else attempt.rule()
            elif command == "help":
                yield from self._help(attempt.instructions())
            elif command == "show" and not turn:
                yield from explain(self.steps[-2 if drill.before else -1 :][:1], self.view)
            elif not (yield from self._obey(line, turn)):
                yield from attempt.mark(line)
                if attempt.is_right:
                    return
