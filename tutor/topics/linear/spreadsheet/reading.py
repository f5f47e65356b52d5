"""Reads the objective, the rows and the bounds from a table of coefficients."""

import re
from collections.abc import Iterable, Sequence

from tutor.core.errors import InputError
from tutor.core.numbers import Q
from tutor.core.steps import Sense
from tutor.files.accounting import Table
from tutor.files.matrix import distinct_labels
from tutor.files.records import Entry, Record
from tutor.files.workbook_details import addresses
from tutor.framework.topic import TableReader
from tutor.topics.linear.problem import Constraint, LinearProblem
from tutor.topics.linear.spreadsheet import messages as say
from tutor.topics.linear.spreadsheet.conditions import Conditions, solver_sense
from tutor.topics.linear.spreadsheet.layout import RELATIONS, Layout, constraint_rows, find_layout

_OBJECTIVE = re.compile(
    r"(?i)\b(max|min)(\b|im)|^(z|c|cj|c_j|zf)$|obje[ck]t|ziel|profit|cost|kosten|gewinn|deckungs"
)
_VALUES = re.compile(r"(?i)decision|solution|variable|changing|lösung|produc|quantit|menge")
_SENSE = re.compile(r"(?i)\b(max|min)(?:\b|im)")
# Outside the objective's row, "Maximum hours" heads some limits, and only a verb is an order.
_SENSE_AS_VERB = re.compile(r"(?i)\b(max|min)(?:imi[szer]|!)|^(max|min)\W*(?:z\W*)?$")
_HEADING = re.compile(
    r"(?i)(constraints?|subject to|s\.?t|u\.?d\.?n|objective( function)?|(decision )?variables"
    r"|parameters|data|nebenbedingungen|restriktionen|zielfunktion|(entscheidungs)?variablen)\W*"
)


def claim(table: Table) -> int:
    """Only a table of coefficients has a column of relations with nothing but numbers before it."""

    def is_bare(record: Record) -> bool:
        before = record.filled[: [e.value in RELATIONS for e in record.filled].index(True)]
        kinds = "".join("n" if entry.is_number else "w" for entry in before)
        return bool(re.fullmatch(r"w*nn+|w+n", kinds)) and len(record.filled) > 3

    rows = constraint_rows(table)
    return 5 if 2 * sum(map(is_bare, rows)) > len(rows) else 0


def read(table: Table) -> LinearProblem:
    layout = find_layout(table)
    names = _variable_names(table, layout)
    conditions = Conditions(table, layout, names)
    conditions.read()
    objective = _objective_row(table, layout)
    problem = LinearProblem(
        _sense(table, layout, objective),
        _terms(objective, layout, names),
        conditions.variables(),
        _constraints(layout, names),
    )
    _set_aside_solver_cells(table, layout, objective)
    _set_aside_headings(table, layout, names)
    conditions.refuse_unread()
    return problem


def _variable_names(table: Table, layout: Layout) -> Sequence[str]:
    for record in table.records:
        if record.place.line > layout.rows[0].place.line:
            break
        heads = layout.under(record)
        words = all(e.value and not e.is_number and e.value not in RELATIONS for e in heads)
        lone_title = len(record.filled) == 1 and not layout.variables[0]
        if words and not lone_title and len({entry.value for entry in heads}) == len(heads):
            _take(entry for entry in layout.label(record) if entry.is_word)
            return distinct_labels(heads, "x")
    return [f"x{number}" for number in range(1, len(layout.variables) + 1)]


def _take(entries: Iterable[Entry]) -> str:
    return " ".join(entry.text() for entry in entries)


def _label(layout: Layout, record: Record) -> str:
    return " ".join(entry.value for entry in layout.label(record))


def _objective_row(table: Table, layout: Layout) -> Record:
    """The one row without a relation. A row with a single number may just show the total."""
    rows = [r for r in layout.others if not any(entry.is_used for entry in layout.under(r))]
    rows = [r for r in rows if sum(e.is_number for e in layout.under(r)) > 1] or rows
    named = [r for r in rows if _OBJECTIVE.search(_label(layout, r))]
    if not rows:
        raise InputError(say.NO_OBJECTIVE_ROW(), table.place)
    if len(named or rows) > 1:
        second = (named or rows)[1]
        raise InputError(say.TWO_OBJECTIVE_ROWS(line=(named or rows)[0].place.line), second.place)
    for record in rows if named and not layout.values else ():
        if record is not named[0] and _VALUES.search(_label(layout, record)):
            table.set_aside(record.filled, say.VALUES_LEFT_OUT())
    return (named or rows)[0]


def _sense(table: Table, layout: Layout, objective: Record) -> Sense:
    beside = [entry for entry in objective.filled if _SENSE.search(entry.value)]
    own = _take([*layout.label(objective), *beside])
    said = {match[1].lower() for match in _SENSE.finditer(own)} or set(solver_sense(table))
    rows = set(map(id, layout.rows))
    for entry in (e for r in table.records if id(r) not in rows for e in r.filled):
        if not entry.is_used and (match := _SENSE_AS_VERB.search(entry.value)):
            said.add((match[1] or match[2]).lower())
            entry.set_aside()
    sense = said.pop() if len(said) == 1 else table.sense
    if sense is None:
        raise InputError(say.NO_SENSE(), objective.place)
    return "max" if sense == "max" else "min"


def _constant(entry: Entry, layout: Layout) -> Q:
    """A number that the solver cannot change."""
    if layout.values and any(
        row + 1 == layout.values.place.line for row, _ in addresses(entry.formula)
    ):
        entry.fail(say.DEPENDS_ON_VARIABLES(formula=entry.formula[:60]))
    return entry.number()


def _terms(record: Record, layout: Layout, names: Sequence[str]) -> dict[str, Q]:
    """An empty cell is 0, as it is to the spreadsheet. So is a dash."""
    cells = zip(names, layout.under(record), strict=True)
    terms = {x: _constant(e, layout) for x, e in cells if e.text() not in ("", "-", "–")}
    return {name: value for name, value in terms.items() if value}


def _constraints(layout: Layout, names: Sequence[str]) -> tuple[Constraint, ...]:
    labels = [Entry(r, layout.relation).holding(_take(layout.label(r))) for r in layout.rows]
    return tuple(
        Constraint.of(
            label,
            _terms(record, layout, names),
            RELATIONS[Entry(record, layout.relation).text()],
            _constant(Entry(record, layout.rhs), layout),
        )
        for label, record in zip(distinct_labels(labels, "c"), layout.rows, strict=True)
    )


def _set_aside_solver_cells(table: Table, layout: Layout, objective: Record) -> None:
    """The variables' present values, and whatever is computed from them."""
    if layout.values:
        for entry in (*layout.label(layout.values), *layout.under(layout.values)):
            entry.set_aside()
    for record in layout.rows if layout.left_side is not None else ():
        entry = Entry(record, layout.left_side or 0)
        if layout.values and entry.amount is not None and not layout.gives(record, entry):
            entry.fail(say.OTHER_LEFT_SIDE())
        entry.set_aside()
    _take(entry for entry in objective.filled if entry.value == "=")
    rows = set(map(id, layout.rows))
    for record in table.records:
        for entry in (entry for entry in record.filled if not entry.is_used):
            if entry.formula if id(record) in rows else _is_total(entry, layout, objective):
                entry.set_aside()
                _take(e for e in record.filled if e.is_word and _OBJECTIVE.search(e.value))


def _is_total(entry: Entry, layout: Layout, objective: Record) -> bool:
    """The objective's present value, which must not hold more than the row does."""
    uncomputed = entry.column in entry.record.uncomputed
    if uncomputed or layout.gives(objective, entry):
        return sum(e.is_number and not e.is_used for e in entry.record.filled) == 1
    return False


def _set_aside_headings(table: Table, layout: Layout, names: Sequence[str]) -> None:
    """Heads of the columns beside the variables, the variables' names again, and sections."""
    for record in table.records:
        if record.place.line > layout.rows[-1].place.line or any(
            e.is_number for e in record.filled
        ):
            continue
        if [entry.value for entry in layout.under(record)] == list(names):
            _take([*layout.label(record), *layout.under(record)])
        above = record.place.line < layout.rows[0].place.line
        for entry in record.filled:
            beside = layout.variables[-1] < entry.column <= max(layout.rhs, layout.relation)
            if (above and beside and entry.value not in names) or _HEADING.fullmatch(entry.value):
                entry.set_aside()


TABLE = TableReader(claim, read)
