"""The commands that the student can type. Both languages are always understood."""

from collections.abc import Sequence
from difflib import get_close_matches

from tutor.core.message import Language
from tutor.document.text import Text, separated
from tutor.render.plain import Plain
from tutor.teaching.interactive import messages as say

_MOST_LISTED = 12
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


def folded(text: str) -> str:
    """Without case, blanks and marks. A cell (1; 2) is the cell 1,2."""
    ascii_only = Plain("en", "ascii").spell(text.lower()).replace(";", ",")
    return "".join(char for char in ascii_only if char not in " -_.!(){}`")


def command_in(line: str) -> tuple[str, str] | None:
    """The command and its argument. A leading `:` tells `:why` from a variable called why."""
    word, _, argument = line.removeprefix(":").partition(" ")
    for command, spellings in COMMANDS.items():
        if folded(word) in map(folded, spellings) and (not argument or command in ("try", "save")):
            return command, argument.strip()
    return None


def command_words(language: Language) -> list[str]:
    return [spellings[1 if language == "de" else 0] for spellings in COMMANDS.values()]


def not_understood(line: str, answers: Sequence[str], language: Language) -> Text:
    """Names the nearest word, or else the answers that there are."""
    near = get_close_matches(line, [*answers, *command_words(language)], n=1, cutoff=0.7)
    if near:
        return (say.NOT_UNDERSTOOD(line=line), " ", say.MEANT(word=near[0]))
    some = [*answers[:_MOST_LISTED], *(["…"] if answers[_MOST_LISTED:] else [])]
    return say.NOT_AMONG(line=line, answers=separated(some))
