"""Writes out conditions on many variables at once: `x ≥ 0`, or `x_i ∈ ℤ for i = 1, 2`."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable

from tutor.core.errors import InputError
from tutor.core.limits import MAX_VARIABLES
from tutor.files.excerpt import rewritten
from tutor.files.text import Source
from tutor.topics.linear.messages import documents as say
from tutor.topics.linear.reading.documents.wording import ALL, NAME

_MOST_NAMES = 10 * MAX_VARIABLES  # that one problem's conditions may come to
_LIST = r"(?:\d{1,9}+|[nmNM]\b|…|\.{2,3}+)(?: ?,? ?(?:\d{1,9}+|[nmNM]\b|…|\.{2,3}+))*+"
_LETTERS = r"[i-l](?:, [i-l]){0,3}+(?!\w)"
_QUANTIFIER = re.compile(
    rf"(?:(?:∀ ?)?(?<!\w)(?P<letters>{_LETTERS}) ?(?:=|∈) ?\{{? ?(?P<values>{_LIST}) ?\}}?"
    rf"|(?:∀ ?)?(?P<low>\d{{1,9}}) ?≤ ?(?P<letter>[i-l]) ?≤ ?(?P<high>\d{{1,9}}|[nm])"
    rf"|∀ ?(?P<every>{_LETTERS})?(?! ?[=∈\w]))"
)
_BEFORE_RANGE = re.compile(rf"(?m)\n(?= *+\(?{_QUANTIFIER.pattern}\)? *+$)")
_UP_TO_N = re.compile(r"(?<!\w)([^\W\d_]+)_1,? ?(?:\1_\d, )*+(?:…|\.\.\.),? ?\1_[nm]\b")
_NUMBERED = re.compile(r"([^\W\d_]++)_?(\d+(?:_\d+)*|(?<=_)[A-Z]\w*)")
_FAMILY = re.compile(r"([^\W\d_]+)(?:_([i-l](?:_?[i-l])*))?")
_IN_SUM = re.compile(r"(?:[-+*]|(?<![\w.])[\d./]++) ?([^\W\d]\w*+)|(?<!\w)([^\W\d]\w*+) ?[-+*/]")

Ranges = dict[str, Collection[int] | None]  # None for all that there are


def written_out(source: Source, start: int, known: Iterable[str]) -> Source:
    source = rewritten(source, _UP_TO_N, r"\1", start)
    text = source.text[start:]
    letters = {letter for index in re.findall(r"_([i-l_]+)\b", text) for letter in index}
    if letters:  # a range that has a row of its own belongs to the row above
        source = rewritten(source, _BEFORE_RANGE, " ", start)
    families = _Families(source, [*known, *NAME.findall(text)], known, letters)
    return rewritten(source, re.compile(r"\S.*"), families.line, start)


class _Families:
    def __init__(
        self, source: Source, names: Iterable[str], known: Iterable[str], letters: set[str]
    ) -> None:
        self.source = source
        self.letters = letters
        objective = NAME.findall(source.text.lstrip().partition("\n")[0].rpartition("=")[2])
        in_sums = [found[1] or found[2] for found in _IN_SUM.finditer(source.text)]
        self.members: dict[str, dict[str, str]] = defaultdict(dict)  # stem, name, index
        for name in names:
            if numbered := _NUMBERED.fullmatch(name):
                self.members[numbered[1]][name] = numbered[2]
        # x_i is one variable if it stands in the objective, and x if it stands in any sum.
        self.single = {*known, *objective[1:], *(name for name in in_sums if "_" not in name)}
        numbered_names = (name for members in self.members.values() for name in members)
        self.everything = list(dict.fromkeys([*known, *in_sums, *numbered_names]))
        self.count = 0

    def line(self, line: re.Match[str]) -> str:
        """A range holds for what stands before it, or else, at the line's beginning, after it."""
        text, result = line[0], []
        pending, ranges, at = "", Ranges(), 0
        for found in _QUANTIFIER.finditer(text):
            if not self._ranges(found).keys() <= self.letters and "∀" not in found[0]:
                continue
            between, at = text[at : found.start()].strip(" ,;:"), found.end()
            between = between.removesuffix("(").removeprefix(")").strip(" ,;:")
            if between and pending:
                result.append(self._conditions(pending, ranges, line.start()))
                ranges = {}
            pending = between or pending
            ranges |= self._ranges(found)
        rest = text[at:].strip(" ,;:").removeprefix(")") if at else text
        if pending:
            result.append(self._conditions(pending, ranges, line.start()))
            ranges = {}
        result.append(self._conditions(rest, ranges, line.start()))
        return "\n".join(filter(None, result))

    def _ranges(self, found: re.Match[str]) -> Ranges:
        letters = found["letters"] or found["letter"] or found["every"] or ""
        written = found["values"] or (f"{found['low']}…{found['high']}" if found["low"] else "")
        return dict.fromkeys(re.findall("[i-l]", letters), _values(written))

    def _conditions(self, text: str, ranges: Ranges, start: int) -> str:
        def listed(name: re.Match[str]) -> str:
            names = self._members(name[0], ranges)
            if names is None:
                return name[0]
            self.count += len(names) + 1
            before, after = (
                text[max(0, name.start() - 4) : name.start()].strip(),
                text[name.end() : name.end() + 3].strip(),
            )
            in_sum = re.search(r"[-+*/\d]$", before) and not re.search(r"[≤≥=] ?0$", before)
            if not names or in_sum or after[:1] in ("+", "-") or self.count > _MOST_NAMES:
                raise InputError(say.FAMILY(name=name[0]), self.source.place(start + name.start()))
            return ", ".join(names)

        return NAME.sub(listed, text)

    def _members(self, name: str, ranges: Ranges) -> list[str] | None:
        if name == ALL and name not in self.single:
            return self.everything
        family = _FAMILY.fullmatch(name)
        if not family or name in self.single or family[1] not in self.members:
            return None
        members, letters = self.members[family[1]], (family[2] or "").replace("_", "")
        self.count += len(members)
        return [member for member, index in members.items() if _fits(index, letters, ranges)]


def _values(written: str) -> Collection[int] | None:
    """1, 2, 4 or 1, …, 4 or 2, 4, …, n."""
    numbers = [int(number) for number in re.findall(r"\d+", written)]
    if not numbers:
        return None
    if not re.search(r"[….]", written):
        return set(numbers)
    is_open = not written[-1].isdigit()
    leading = numbers if is_open else numbers[:-1]
    step = max(leading[1] - leading[0], 1) if len(leading) > 1 else 1
    return range(numbers[0], 10**9 if is_open else numbers[-1] + 1, step)


def _fits(index: str, letters: str, ranges: Ranges) -> bool:
    """Whether the 12 of x_12 lies in the ranges of i and j, or of i alone."""
    if not re.fullmatch(r"[\d_]+", index) or not letters:  # x_A has no number
        return all(ranges.get(letter) is None for letter in letters)
    parts = index.split("_") if "_" in index or len(letters) == 1 else list(index)
    if len(parts) != len(letters) or len(index) > 40:
        return False
    allowed = (ranges.get(letter) for letter in letters)
    return all(values is None or int(k) in values for k, values in zip(parts, allowed, strict=True))
