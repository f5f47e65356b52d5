"""A sample of each sort of sentence, formula, question and drill that a group of runs prints."""

import re

from internals import Message, Plain, maths, typed

plain, german = Plain(), Plain("de")


def _phrases(text):
    if isinstance(text, Message):
        return (text.phrase, *_phrases(tuple(text.arguments.values())))
    if isinstance(text, tuple | list):
        return tuple(dict.fromkeys(phrase for part in text for phrase in _phrases(part)))
    return ()


def _sort_of(text):
    """Sentences differ by their phrases, and formulas by their operators and relations."""
    if isinstance(text, maths.Math):
        return tuple(dict.fromkeys(re.findall("min|max|[=≈<>≤≥·÷√∞Mελ′]", str(text))))
    return _phrases(text)


class Samples:
    def __init__(self):
        self.lines, self._seen = [], set()

    def _is_new(self, *sort):
        new = sort not in self._seen
        self._seen.add(sort)
        return new

    def add(self, title, done):
        lines = []
        for text in done.texts:
            if (sort := _sort_of(text)) and self._is_new(*sort):
                lines += dict.fromkeys([plain(text), german(text)])
        for choice, _, question in done.questions:
            verdicts = {x: choice.objection(x) for x in choice.candidates}
            if self._is_new("choice", question.prompt.phrase, frozenset(verdicts.values())):
                lines.append(f"? {plain(question.prompt)}")
                lines += _verdicts(verdicts, question)
        for drill in done.drills:
            if self._is_new("drill", drill.prompt.phrase, _sort_of(drill.blanks[-1].calculation)):
                lines.append(f"? {plain(drill.prompt)}")
                lines += [
                    f"  {plain(b.label)}: {None if b.value is None else typed(b.value)}, by {plain(b.calculation)}"
                    for b in drill.blanks[-3:]
                ]
        if lines:
            self.lines += [f"# {title}", *(line.rstrip() for line in lines), ""]


def _verdicts(verdicts, question):
    for verdict in dict.fromkeys(verdicts.values()):
        named = [plain(question.named(x)) for x in verdicts if verdicts[x] == verdict]
        yield f"  {verdict.value.en if verdict else 'allowed'}: {'; '.join(named[:12])}"
