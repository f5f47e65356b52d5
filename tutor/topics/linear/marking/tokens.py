"""The numbers and words of a line of working, as people type them."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from tutor.core.amounts import Amount, M
from tutor.core.choice import plain_name
from tutor.core.numbers import ONE, ZERO, Q
from tutor.files.cells import cell_number, is_infinity, is_nothing, is_rounding_of, straightened
from tutor.topics.linear.added_names import BAR

LETTERS = r"[^\W\d](?:\w|[\u0300-\u036f])*"  # a name, perhaps with a bar or tilde
_LONGEST_NUMBER = 200
_PIECE = re.compile(r"[0-9]*[.,][0-9]+|[0-9]+|\S")
_WORD = re.compile(
    r"(?:\((?![-0-9./ ]*[0-9] +-?[0-9])[^()]{0,60}\)|\[[^\[\] ]{0,60}\]|[^\s=≈])+|[=≈]"
)
_ARROWS = re.compile(
    r"[←↓→↑⇐⇒⟵⟶◄►▲▼$`{}|│‖┃║]|&(?= ?=)|(?<==)&|<-+|-+>|\*\*(?=\S)|(?<=[0-9\]])\*\*"
)
_SIGNED_MONEY = re.compile(r"(?<!\S)([-+])[$€£](?=[0-9M])")
_MARKED = re.compile(r"[\[(<]([^\[\]()]+)[\])>]|[*!]?([-+]?[0-9][0-9/.,]*)[*!]*|<(\w.*)|(.+)[:,]")
_EQUATION = re.compile(r"(?<![/÷])\(([0-9]+)\)(?!\*?M)")
_COMBINING = re.compile("[\u0300-\u036f]")
_VULGAR = re.compile(r"(-?)([0-9]*) ?([¼-¾⅐-⅞]|(?<=[0-9] )[0-9]+/[0-9]+)")


@dataclass(frozen=True, eq=False)
class Token:
    """`span` is where it stands in a line of text, and `cell` its column in a table with cells.

    A label such as `x2 = 6` is the word `x2` with the number that it `states`.
    """

    text: str
    amount: Amount | None = None
    span: tuple[int, int] = (0, 0)
    cell: int | None = None
    states: "Token | None" = None
    equals: bool = False  # an equals sign follows
    bracketed: bool = False  # as an equation's number is

    @cached_property
    def name(self) -> str:
        return folded(self.text)

    @cached_property
    def is_filler(self) -> bool:
        """A dash, a star or ∞: it holds a number's place."""
        text = self.text
        return self.amount is None and (text == "*" or is_nothing(text) or is_infinity(text))

    @property
    def is_word(self) -> bool:
        return self.amount is None and not self.is_filler

    @property
    def number(self) -> Q:
        return ZERO if self.amount is None else self.amount.number

    def says(self, exact: Amount | Q) -> bool:
        """Whether it is that number, or a rounding of it."""
        amount = self.amount
        number, m = (exact.number, exact.m) if isinstance(exact, Amount) else (exact, ZERO)
        if amount is None or amount.m != m:
            return False
        decimal = "." in self.text or "," in self.text
        return amount.number == number or (decimal and is_rounding_of(self.text, number))


def spelled(text: str) -> str:
    """x₂⁺ as x2+. A bar stays."""
    return BAR.join(map(plain_name, text.split(BAR)))


def folded(label: str) -> str:
    return re.sub(r"[_\s^]", "", plain_name(label).casefold())


@lru_cache(maxsize=4096)
def amount_of(text: str) -> Amount | None:
    """19/8, 2,375, 1½, 20 − 9M or (1 + 5M)/3."""
    if len(text) > _LONGEST_NUMBER or not re.search("[0-9M¼-¾⅐-⅞]", text):
        return None
    if mixed := _VULGAR.fullmatch(text):
        part = cell_number(unicodedata.normalize("NFKC", mixed[3]))
        size = None if part is None else Amount(part + int(mixed[2] or 0))
        return -size if size is not None and mixed[1] else size
    if not re.search("[M(÷:]|/[ -]|/.*/", text):
        number = cell_number(text)
        return None if number is None else Amount(number)
    pieces = _PIECE.findall(re.sub(r"^(.+?) ?[÷:] ?(.+)$", r"(\1)/(\2)", text))[::-1]
    try:
        amount = _sum(pieces)
    except (ValueError, IndexError, ZeroDivisionError):
        return None
    return None if pieces else amount


def _sum(pieces: list[str]) -> Amount:
    """`pieces` is a stack, with the next one on top."""
    total = _product(pieces)
    while pieces and pieces[-1] in "+-":
        total += _product(pieces)
    return total


def _product(pieces: list[str]) -> Amount:
    left = _factor(pieces)
    while pieces and pieces[-1] in "*/(M":
        sign = pieces.pop() if pieces[-1] in "*/" else "*"
        right = _factor(pieces)
        if right.m and (left.m or sign == "/"):
            raise ValueError
        if sign == "/":
            left *= ONE / right.number
        else:
            left = right * left.number if right.m else left * right.number
    return left


def _factor(pieces: list[str]) -> Amount:
    piece = pieces.pop()
    if piece in "+-":
        return _factor(pieces) if piece == "+" else -_factor(pieces)
    if piece == "M":
        return M
    if piece == "(":
        inner = _sum(pieces)
        if pieces.pop() == ")":
            return inner
    elif (number := cell_number(piece)) is not None:
        return Amount(number)
    raise ValueError


def undecorated(text: str) -> str:
    """Blanks for arrows and bars, so that everything else stays in its column."""
    text = _SIGNED_MONEY.sub(r" \1", straightened(text))
    return _ARROWS.sub(lambda mark: " " * len(mark[0]), text)


def _token(text: str, span: tuple[int, int], cell: int | None) -> Token:
    """Without what marks a pivot: [8], (8), 8*, <x5."""
    text = spelled(text).removesuffix("**")
    if equation := _EQUATION.search(text):
        number = amount_of(equation[1]) if equation[0] == text else None
        return Token(text if number is None else equation[1], number, span, cell, bracketed=True)
    if marked := _MARKED.fullmatch(text):
        text = next(filter(None, marked.groups())).strip()
    elif amount_of(bare := text.strip("[],")) is not None:
        text = bare
    return Token(text, amount_of(text), span, cell)


def _joins(left: Token, sign: Token, right: Token) -> bool:
    """Whether three tokens make one cell, as in `20 - 9M`, `Cj - Zj` and `9 ÷ 3`."""
    if sign.span[0] - left.span[1] > 1 or right.span[0] - sign.span[1] > 1:
        return False
    if sign.text in ("÷", "/", ":"):
        return left.is_word or right.amount is not None
    if sign.text not in ("+", "-"):
        return False
    if left.bracketed:
        return right.is_word or right.bracketed
    if left.amount is not None and right.amount is not None:
        return bool(left.amount.m) != bool(right.amount.m)
    return left.is_word and right.is_word


def width(text: str) -> int:
    """On the screen, where a bar or tilde takes no room of its own."""
    return len(text) - len(_COMBINING.findall(text))


def _pieces(text: str, cell: int | None) -> list[Token]:
    tokens: list[Token] = []
    starts: list[int] = []
    shift = 0
    for match in _WORD.finditer(text):
        start = match.start() - shift
        shift += len(match[0]) - width(match[0])
        if match[0].strip("[]"):
            tokens.append(_token(match[0], (start, match.end() - shift), cell))
            starts.append(match.start())
        if len(tokens) > 2 and _joins(*tokens[-3:]):
            span = tokens[-3].span[0], tokens[-1].span[1]
            tokens[-3:] = [_token(text[starts[-3] : match.end()], span, cell)]
            del starts[-2:]
    return tokens


def tokens_of(text: str, cell: int | None = None) -> list[Token]:
    tokens: list[Token] = []
    follows = -1  # a label's value begins here at the latest; further off, it is another column
    for token in _pieces(undecorated(text), cell):
        last = tokens[-1] if tokens else None
        if token.text in ("=", "≈"):
            if last:
                tokens[-1], follows = replace(last, equals=True), token.span[1] + 1
        elif last and last.is_word and not token.is_word and token.span[0] <= follows:
            tokens[-1] = replace(last, states=token)
        else:
            tokens.append(token)
    return tokens


def cell_tokens(text: str, cell: int, mixed_numbers: bool = True) -> list[Token]:
    """A table's cell is one token, unless several numbers were typed into it."""
    text = re.sub(r"(^|= ?)([-+]) ", r"\1\2", " ".join(undecorated(text).split()))
    whole = _token(text, (0, 0), cell)
    if whole.amount is not None and (mixed_numbers or not _VULGAR.fullmatch(whole.text)):
        return [whole]
    label, equals, value = whole.text.partition("=")
    if equals and (stated := _token(value, (0, 0), cell)).amount is not None:
        named = _token(label, (0, 0), cell)
        return [replace(named, states=stated, equals=True) if named.is_word else stated]
    tokens = tokens_of(re.sub(r"(?<=[0-9]) *(?:\([^\W\d][^()]*\)|min\b.*)$", "", text), cell)
    if len(tokens) < 2:
        return tokens
    if all(token.equals for token in tokens[:-1]) and not tokens[0].states:
        return tokens[-1:]  # the result of a calculation
    numbers = sum(token.amount is not None for token in tokens)
    several = numbers > 1 and not any(token.is_word for token in tokens[1:])
    return tokens if several and not whole.bracketed else [whole]
