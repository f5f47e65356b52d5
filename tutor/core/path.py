"""`--path`: decisions written down in advance, such as `x1:x4,x2:x3` or `source=x2`."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from tutor.core import messages as say
from tutor.core.choice import Answer, Choice, Ending, find_candidate
from tutor.core.errors import InputError, unknown

_PIVOT = ("enter", "leave")
# A comma within brackets, or before the rest of a name such as "Frankfurt, Oder", parts nothing.
_COMMA = re.compile(r",(?![^(\[]*[)\]])(?! [^,:=]*(?:,|$))")

# What the page calls a choice's candidates.
Shown = Callable[[Choice], Mapping[str, str]]


@dataclass
class _Part:
    text: str
    answers: dict[str, str]  # by role; a pivot has two


def _parts(path: str) -> Iterable[_Part]:
    text = ""
    for piece in _COMMA.split(path):
        text = f"{text},{piece}" if text else piece.strip()  # a name may hold a comma
        if named := re.fullmatch(r"([a-z-]+)=(.+)", text):
            yield _Part(text, {named[1]: named[2]})
        elif pivot := re.fullmatch(r"([^:]+):([^:]+)", text):
            yield _Part(text, dict(zip(_PIVOT, pivot.groups(), strict=True)))
        else:
            continue
        text = ""
    if text:
        raise InputError(say.BAD_PATH(part=text.strip(",")))


class PathChooser:
    """Answers from the path while it lasts, and by the rule where it says nothing."""

    def __init__(
        self, path: str, why_not: Callable[[Choice, Answer], object], shown: Shown
    ) -> None:
        self._parts = deque(_parts(path))
        self._why_not = why_not
        self._shown = shown
        self.understood = 0  # answers that named a candidate, allowed or not

    @property
    def used_up(self) -> bool:
        return not self._parts

    def __call__(self, choice: Choice) -> Answer:
        if self.used_up or choice.role not in self._parts[0].answers:
            return choice.default
        part = self._parts[0]
        if isinstance(choice.default, Ending) and not _is_meant(part, choice):
            return choice.default  # the part belongs to the next phase
        answer = _answer(choice, part.answers.pop(choice.role), self._shown(choice))
        self.understood += 1
        if choice.objection(answer):
            raise InputError(say.PATH_REFUSED(part=part.text, why=self._why_not(choice, answer)))
        if not part.answers:
            self._parts.popleft()
        return answer

    def finish(self) -> None:
        if self._parts:
            raise InputError(say.PATH_UNUSED(part=self._parts[0].text))


def _is_meant(part: _Part, choice: Choice) -> bool:
    """Where the rule ends a phase, only another ending that is allowed there can be meant."""
    endings = (c for c in choice.candidates if isinstance(c, Ending) and not choice.objection(c))
    return choice.role not in _PIVOT or part.answers[choice.role] in (e.value for e in endings)


def _answer(choice: Choice, typed: str, shown: Mapping[str, str]) -> Answer:
    endings = {c.value: c for c in choice.candidates if isinstance(c, Ending)}
    if answer := find_candidate(choice, typed, shown) or endings.get(typed.strip()):
        return answer
    names = (shown.get(c, c) for c in choice.candidates if isinstance(c, str))
    raise unknown(say.A_CANDIDATE(), typed, names)


def write_path(decisions: Iterable[tuple[Choice, Answer]], shown: Shown = lambda _: {}) -> str:
    """The path that replays these decisions."""
    parts: list[dict[str, str]] = []
    for choice, answer in decisions:
        if not choice.role or (isinstance(answer, Ending) and answer == choice.default):
            continue
        text = answer.value if isinstance(answer, Ending) else shown(choice).get(answer, answer)
        half = parts[-1] if parts and len(parts[-1]) == 1 else {}
        if {*half, choice.role} == set(_PIVOT):
            half[choice.role] = text
        else:
            parts.append({choice.role: text})
    return ",".join(
        "{enter}:{leave}".format(**part) if len(part) > 1 else "=".join(*part.items())
        for part in parts
    )
