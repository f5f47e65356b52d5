"""What the user asks of a run, beyond the problem."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tutor.core import messages as say
from tutor.core.errors import unknown

Setting = str | bool | Sequence[str]


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


@dataclass(frozen=True)
class Options:
    """`settings` holds the options that only some methods take, such as `rule` or `search`."""

    command: str = "solve"
    method: str = "auto"
    path: str = ""
    limit: int | None = None
    time_limit: float | None = None
    settings: Mapping[str, Setting] = field(default_factory=dict)

    def text(self, name: str) -> str | None:
        value = self.settings.get(name)
        return None if value is None else str(value)

    def texts(self, name: str) -> Sequence[str]:
        """The values of an option that may be given several times."""
        value = self.settings.get(name, ())
        return [str(value)] if isinstance(value, str | bool) else value

    def words(self) -> list[str]:
        """The settings as they are typed."""
        words = []
        for name, value in self.settings.items():
            words += (
                [flag(name)]
                if value is True
                else [w for text in self.texts(name) for w in (flag(name), text)]
            )
        return words

    def one_of(self, name: str, values: Sequence[str]) -> str:
        """The chosen one of `values`; the first is the default."""
        value = self.text(name) or values[0]
        if value not in values:
            raise unknown(say.A_VALUE_OF(option=flag(name)), value, values)
        return value


def split_list(text: str) -> list[str]:
    """The items of `a, b, x(1,2)`. Where there are semicolons, commas are decimal ones."""
    parts = text.split(";") if ";" in text else re.split(r",(?![^(\[]*[)\]])", text)
    return [part.strip() for part in parts if part.strip()]
