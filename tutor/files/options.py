"""What the user tells a reader where the file itself leaves it open."""

from dataclasses import asdict, dataclass


@dataclass(frozen=True)
class ReadOptions:
    kind: str | None = None
    sheet: str | None = None  # of a workbook, by name or number
    problem: int | None = None  # of a document with several, counted from 1
    sense: str | None = None
    encoding: str | None = None

    def words(self) -> list[str]:
        """The options as they are typed."""
        given = ((name, value) for name, value in asdict(self).items() if value is not None)
        return [word for name, value in given for word in (f"--{name}", str(value))]


AS_WRITTEN = ReadOptions()
