"""What the student can type. Both languages are always understood."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from tutor.core.choice import Answer, Choice, Ending, find_candidate
from tutor.core.message import LANGUAGES, Language
from tutor.document.explain import Question
from tutor.render.plain import Plain

# The English word, the German word, and further spellings.
COMMANDS = {
    "hint": ("hint", "tipp", "hinweis", "?"),
    "why": ("why", "warum"),
    "try": ("try", "probe", "versuche"),
    "undo": ("undo", "zurück", "back"),
    "show": ("show", "zeige", "zeigen"),
    "auto": ("auto", "auto", "finish", "fertig"),
    "save": ("save", "speichern", "speichere"),
    "help": ("help", "hilfe"),
    "quit": ("quit", "ende", "exit", "beenden", "q"),
}
_MORE_ENDINGS = {
    Ending.OPTIMAL: ("opt", "optimum", "none", "keine"),
    Ending.UNBOUNDED: ("unbegrenzt",),
    Ending.INFEASIBLE: ("unlösbar",),
    Ending.FEASIBLE: (
        "phase 1 over", "phase 1 is over", "phase 1 done", "phase 1", "phase 2",
        "phase 1 beendet", "phase 1 fertig", "phase 1 ende",
    ),
}  # fmt: skip


def _folded(text: str) -> str:
    ascii_only = Plain("en", "ascii").spell(text.lower())
    return "".join(char for char in ascii_only if char not in " -_.!()")


def command_in(line: str) -> tuple[str, str] | None:
    """The command and its argument. A leading `:` tells `:why` from a variable called why."""
    word, _, argument = line.removeprefix(":").partition(" ")
    for command, spellings in COMMANDS.items():
        if _folded(word) in map(_folded, spellings) and (
            not argument or command in ("try", "save")
        ):
            return command, argument.strip()
    return None


def command_words(language: Language) -> list[str]:
    return [spellings[1 if language == "de" else 0] for spellings in COMMANDS.values()]


def answer_in(
    line: str, choice: Choice, question: Question, shown: Mapping[str, str] | None = None
) -> Answer | None:
    if found := find_candidate(choice, line, shown):
        return found
    wanted = _folded(line)
    matches = [
        candidate
        for candidate in choice.candidates
        if wanted in map(_folded, _spellings(candidate, question))
    ]
    return matches[0] if len(matches) == 1 else None


def _spellings(candidate: Answer, question: Question) -> Iterable[str]:
    yield from (Plain(language)(question.named(candidate)) for language in LANGUAGES)
    if isinstance(candidate, Ending):
        yield from _MORE_ENDINGS[candidate]


def answer_words(choice: Choice, question: Question, language: Language) -> list[str]:
    """Every candidate as it would be typed, right or wrong."""
    typed = Plain(language, "latin-1")
    return [typed(question.named(candidate)) for candidate in choice.candidates]


def nearest(line: str, words: Iterable[str]) -> str | None:
    return next(iter(get_close_matches(line, list(words), n=1, cutoff=0.7)), None)
