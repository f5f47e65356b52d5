"""Which column of a roster holds what: by its heading, or else by its content."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from tutor.files.records import Record

Columns = Mapping[str, int]

# These headings decide a student's variant, so they and their order must stay as they are.
KEY_HEADINGS = {
    "name": "name|fullname|studentname|student|vollständigername"
    "|studentin|teilnehmer|teilnehmerin|participant",
    "first": "firstname|givenname|forename|vorname|vornamen|rufname|first",
    "last": "lastname|surname|familyname|nachname|familienname|zuname|last",
    "id": "matrikelnummer|matrikelnr|matrnr|matrikel|mtknr|mtknummer|matnr|matrnummer|mnr"
    "|immatrikulationsnummer|matriculationnumber|matriculationno|registrationnumber"
    "|studentid|studentnumber|studentno|idnumber|idnummer|sisuserid|orgdefinedid|id"
    "|username|benutzername|nutzername|anmeldename|kennung|benutzerkennung|login|userid",
    "mail": "email|emailaddress|emailadresse|mailadresse|mail",
}
_PART = f"{KEY_HEADINGS['first']}|{KEY_HEADINGS['last']}|name|nom|pr[ée]nom|nombre|apellidos?"
_HEADINGS = {
    "name": re.compile(f"{KEY_HEADINGS['name']}|nom|naam"),
    "first": re.compile(f"{KEY_HEADINGS['first']}|pr[ée]nom|nombre|nome|voornaam"),
    "last": re.compile(f"{KEY_HEADINGS['last']}|nomdefamille|apellidos?|cognome|achternaam"),
    "both": re.compile(f"(?:(?:{_PART})(?:und|and)?){{2}}"),
    "login": re.compile(r"(?:sis)?login(?:id|name)?|(?:user|benutzer|nutzer|anmelde)(?:name|id)"
                        r"|(?:benutzer|nutzer)?kennung"),
    "role": re.compile(r"(?:course|kurs|user|enrollment)?(?:r[oô]les?|rollen?|rol|ruolo)(?:status)?"
                       r"|status|position|funktion|function|type?"),
}  # fmt: skip
_HEAD_WITHIN = 15
_NUMBER = re.compile(r"\S*\d{3}\S*|\S+@\S+")
_MAIL = re.compile(r"\S+@\S+\.\S+")
_PERSON = re.compile(r"[^\d@]*[^\W\d_][^\d@]*")

_ENDING = r"(?:e?s|e?n|in|innen|e|er|a|enrollment)?"
_LEARNS = re.compile(
    r"(?:kurs|course|gruppen)?(?:student|studierend|teilnehmer|teilnehmend|participant|member"
    rf"|mitglied|autor|learner|h[öo]rer|[ée]tudiant|estudiante|alumn[oa]|studenti){_ENDING}"
)
_TEACHES = re.compile(
    r"(?:kurs|course|gruppen|nonediting|editing)?(?:teacher|instructor|lecturer|professor|prof"
    r"|tutor|trainer|dozent|dozierend|lehrend|lehrer|lehrkraft|lehrperson|ta|teachingassistant"
    r"|assistant|assistent|grader|manager|admin|administrator|designer|builder|observer|staff"
    r"|leiter|leitung|übungsleiter|betreuer|korrektor|enseignant|tuteur|profesor|docent)"
    rf"{_ENDING}(?:ohnebearbeitungsrecht)?"
)


def bare(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def cell(record: Record, column: int | None) -> str:
    return record.cells[column] if column is not None and column < len(record.cells) else ""


def is_number(text: str) -> bool:
    """Whether it can tell a student apart: it has three digits in a row, or an @."""
    return bool(_NUMBER.fullmatch(text))


def _roles(text: str) -> list[str]:
    return [bare(part) for part in re.split("[,;]", text)]


def is_staff(role: str) -> bool:
    """Who is a student as well gets a sheet."""
    roles = _roles(role)
    return any(map(_TEACHES.fullmatch, roles)) and not any(map(_LEARNS.fullmatch, roles))


def _is_role(text: str) -> bool:
    return any(_LEARNS.fullmatch(role) or _TEACHES.fullmatch(role) for role in _roles(text))


def key_columns(head: Record) -> dict[str, int]:
    """In each list of headings, the better one comes first."""
    cells = list(map(bare, head.cells))
    found = {
        role: next((cells.index(word) for word in words.split("|") if word in cells), None)
        for role, words in KEY_HEADINGS.items()
    }
    return {role: index for role, index in found.items() if index is not None}


def _headed(head: Record) -> dict[str, int]:
    found = key_columns(head)
    for role, pattern in _HEADINGS.items():
        for column, text in enumerate(head.cells):
            if pattern.fullmatch(bare(text)):
                found.setdefault(role, column)
    if "both" in found and not found.keys() & {"name", "first", "last"}:
        found["name"] = found["both"]
    return found


def possible_heads(records: Sequence[Record]) -> Iterator[int]:
    """The early rows, but for those in which `Student` is somebody's role."""
    for k, record in enumerate(records[:_HEAD_WITHIN]):
        roles = [j for j in _headed(record).values() if _is_role(record.cells[j])]
        near = [*records[max(k - 2, 0) : k], *records[k + 1 : k + 3]]
        repeated = any(_is_role(cell(other, j)) for j in roles for other in near)
        numbered = bool(roles) and any(map(is_number, record.cells))
        if len(_headed(record)) > 1 or not (repeated or numbered):
            yield k


def head_of(records: Sequence[Record]) -> int | None:
    """The row with the most known headings."""
    best = max(possible_heads(records), key=lambda k: len(_headed(records[k])), default=None)
    return best if best is not None and _headed(records[best]) else None


def guessed_head(records: Sequence[Record]) -> int | None:
    """A full row without a number, that has words above a column of numbers."""
    first = next((k for k, r in enumerate(records) if any(map(is_number, r.cells))), 0)
    if not 0 < first <= _HEAD_WITHIN:
        return None
    head, rows = records[first - 1], records[first:]
    column = list(map(is_number, rows[0].cells)).index(True)
    numbered = sum(is_number(cell(row, column)) for row in rows) >= max(1, len(rows) - 1)
    full = len(head.cells) >= len(rows[0].cells)
    return first - 1 if numbered and full and _PERSON.fullmatch(cell(head, column)) else None


def columns_of(head: Record | None, rows: Sequence[Record]) -> Columns:
    found = _headed(head) if head else {}
    width = max((len(row.cells) for row in rows), default=0)
    filled = {j: [cell(row, j) for row in rows if cell(row, j)] for j in range(width)}

    def holding(test: Callable[[str], object]) -> list[int]:
        """The columns not yet named, most of whose cells pass the test."""
        others = (j for j in filled if j not in found.values())
        return [j for j in others if 2 * sum(bool(test(v)) for v in filled[j]) > len(filled[j])]

    def name(role: str, columns: Sequence[int]) -> None:
        if columns:
            found.setdefault(role, columns[0])

    if "role" in found and not any(map(_is_role, filled.get(found["role"], ()))):
        del found["role"]  # a `Status` of some other kind
    # A column of lecturers alone tells who teaches these students.
    name("role", [j for j in holding(_is_role) if not all(map(is_staff, filled[j]))])
    name("mail", holding(_MAIL.fullmatch))
    name("id", [j for j in holding(is_number) if 2 * len(set(filled[j])) > len(filled[j])])
    if not found.keys() & {"name", "first", "last"}:
        words = holding(_PERSON.fullmatch)
        name("first", words)
        name("last", words[1:])
    return found
