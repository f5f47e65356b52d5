"""A problem as a CPLEX LP or MPS file that other solvers read exactly.

Those formats know only finite decimals and plain names, and GLPK knows neither ranges nor a
constant in an LP file's objective. `portable` rewrites a problem to do without all of these.
"""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from tutor.core.numbers import ONE, ZERO, Q, common_denominator, finite_decimal, scaled
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable

_RESERVED = re.compile(
    r"(?i)[0-9.]|e[0-9]*$|inf|nan|(?:max|min)(?:imi[sz]e|imum)?$|(?:st|s\.t\.?|subject|such|end|free|"
    r"bounds?|gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?|semis?|sos[12]?|sec|sin|name|rhs|ranges|"
    r"rows|columns|endata|objsense|marker)$"
)
_UMLAUTS = str.maketrans(
    {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"}
)


def plain_names(names: Sequence[str]) -> dict[str, str]:
    """A name that every solver takes, for each name. Those that are plain already stay."""

    def plain(name: str) -> str:
        bare = unicodedata.normalize("NFKD", name.translate(_UMLAUTS))
        bare = re.sub(r"\+$", "_pos", re.sub(r"-$", "_neg", bare))
        bare = re.sub(r"[^A-Za-z0-9_.]+", "_", bare)[:200]
        return f"_{bare}" if _RESERVED.match(bare) else bare

    chosen = {name: name for name in names if plain(name) == name}
    taken = set(chosen)
    for name in names:
        if name not in chosen:
            chosen[name] = _fresh(plain(name), taken)
    return chosen


def _fresh(name: str, taken: set[str]) -> str:
    candidate, count = name, 1
    while candidate in taken:
        count += 1
        candidate = f"{name}_{count}"
    taken.add(candidate)
    return candidate


def _ends(values: Iterable[Q | None]) -> bool:
    return all(value is None or finite_decimal(value) is not None for value in values)


def _in_decimals(row: Constraint) -> Constraint:
    numbers = [*row.terms.values(), *(rhs for _, rhs in row.sides)]
    factor = ONE if _ends(numbers) else common_denominator(numbers)
    lower, upper = (None if side is None else factor * side for side in (row.lower, row.upper))
    return Constraint(row.name, scaled(row.terms, factor), lower, upper)


def portable(problem: LinearProblem) -> LinearProblem:
    """The same optimum, with plain names, finite decimals, no ranges and no constant."""
    names, labels = plain_names(problem.names), plain_names([c.name for c in problem.constraints])
    taken, rows_taken = set(names.values()), set(labels.values())
    variables, rows = [], []
    for c in problem.constraints:
        terms = {names[x]: a for x, a in c.terms.items()}
        for relation, rhs in c.sides:
            label = labels[c.name]
            if len(c.sides) > 1:
                label = _fresh(label + ("_max" if relation == "<=" else "_min"), rows_taken)
            rows.append(Constraint.of(label, terms, relation, rhs))
    for v in problem.rounded().variables:
        v = replace(v, name=names[v.name])
        if not _ends((v.lower, v.upper)) or (
            v.lower is not None and v.upper is not None and v.lower > v.upper
        ):
            sides = Constraint("", {}, v.lower, v.upper).sides
            rows += [
                Constraint.of(_fresh(v.name + "_bound", rows_taken), {v.name: ONE}, *side)
                for side in sides
            ]
            v = replace(v, lower=None, upper=None)
        variables.append(v)
    objective = {names[x]: c for x, c in problem.objective.items()}
    if problem.constant:
        variables.append(Variable(_fresh("constant", taken), ONE, ONE))
        objective[variables[-1].name] = problem.constant
    if not _ends(objective.values()):
        # Scaling the objective would change the optimum, so it gets a variable of its own.
        variables.append(value := Variable(_fresh("objective_value", taken), None, None))
        rows.append(
            Constraint.of(
                _fresh("objective_row", rows_taken), {**objective, value.name: -ONE}, "=", ZERO
            )
        )
        objective = {value.name: ONE}
    label = _fresh(plain_names([problem.objective_name or "z"]).popitem()[1], rows_taken)
    return LinearProblem(
        problem.sense,
        objective,
        tuple(variables),
        tuple(map(_in_decimals, rows)),
        objective_name=label,
    )


def _number(value: Q) -> str:
    return finite_decimal(value) or str(value)


def _sum(terms: Mapping[str, Q], any_variable: str) -> str:
    parts = [
        f"{'-' if a < 0 else '+'}\0{'' if abs(a) == 1 else _number(abs(a)) + chr(0)}{x}"
        for x, a in (terms or {any_variable: ZERO}).items()
    ]
    return " ".join(parts).removeprefix("+\0")


def _wrapped(line: str) -> str:
    text = textwrap.fill(
        line,
        90,
        initial_indent=" ",
        subsequent_indent="   ",
        break_long_words=False,
        break_on_hyphens=False,
    )
    return text.replace("\0", " ")


def _bound(v: Variable) -> str:
    if v.free:
        return f"{v.name} free"
    if v.lower is not None and v.upper in (None, v.lower):
        return f"{v.name} {'>=' if v.upper is None else '='} {_number(v.lower)}"
    lower = "-inf" if v.lower is None else _number(v.lower)
    return f"{lower} <= {v.name} <= {_number(v.upper or ZERO)}"


def lp_text(problem: LinearProblem, comments: Iterable[str] = ()) -> str:
    problem = portable(problem)
    first = problem.names[0]
    used = {x for c in problem.constraints for x in c.terms}
    costs = {
        x: problem.objective.get(x, ZERO)
        for x in problem.names
        if x in problem.objective or x not in used
    }
    # GLPK wants at least one constraint.
    rows = problem.constraints or (Constraint("always", {}, ZERO, None),)
    lines = [f"\\ {comment}".rstrip() for comment in comments]
    lines += [
        "Maximize" if problem.sense == "max" else "Minimize",
        _wrapped(f"{problem.objective_name}: {_sum(costs, first)}"),
        "Subject To",
    ]
    lines += [
        _wrapped(f"{c.name}: {_sum(c.terms, first)} {sign}\0{_number(rhs)}")
        for c in rows
        for sign, rhs in c.sides
    ]
    if bounds := [f" {_bound(v)}" for v in problem.variables if (v.lower, v.upper) != (ZERO, None)]:
        lines += ["Bounds", *bounds]
    if integers := [v.name for v in problem.variables if v.integer]:
        lines += ["General", _wrapped(" ".join(integers))]
    return "\n".join([*lines, "End", ""])


def _record(kind: str, *fields: str) -> str:
    """Short fields stand in the columns of fixed MPS."""
    return f" {kind:<2} " + "  ".join(field.ljust(8) for field in fields).rstrip()


def _bounds(v: Variable) -> Iterator[str]:
    """An integer column without bounds would be read as binary, so both sides are written."""
    if v.free or v.lower == v.upper:
        yield (
            _record("FR", "BND", v.name)
            if v.lower is None
            else _record("FX", "BND", v.name, _number(v.lower))
        )
        return
    if v.lower != 0:
        yield (
            _record("MI", "BND", v.name)
            if v.lower is None
            else _record("LO", "BND", v.name, _number(v.lower))
        )
    if v.upper is not None or v.integer:
        yield (
            _record("PL", "BND", v.name)
            if v.upper is None
            else _record("UP", "BND", v.name, _number(v.upper))
        )


def mps_text(problem: LinearProblem, minimising: bool = False) -> str:
    """Free MPS. GLPK cannot read OBJSENSE; for it, `minimising` negates a maximum's objective."""
    problem = portable(problem)
    sign = -ONE if minimising and problem.sense == "max" else ONE
    entries = {
        x: {problem.objective_name: sign * problem.objective.get(x, ZERO)} for x in problem.names
    }
    for c in problem.constraints:
        for x, a in c.terms.items():
            entries[x][c.name] = a
    lines = ["* The objective is negated: the maximum is minus this minimum."] if sign < 0 else []
    lines += ["NAME          problem"]
    if problem.sense == "max" and not minimising:
        lines += [
            "* GLPK cannot read OBJSENSE. For GLPK, convert --to lp or --to mps-min.",
            "OBJSENSE",
            "    MAX",
        ]
    lines += ["ROWS", _record("N", problem.objective_name)]
    lines += [
        _record({"<=": "L", ">=": "G", "=": "E"}[c.sides[0][0]], c.name)
        for c in problem.constraints
    ]
    lines.append("COLUMNS")
    for v in problem.variables:
        column = entries[v.name]
        records = [
            _record("", v.name, row, _number(a))
            for row, a in column.items()
            if a or len(column) == 1
        ]
        start, end = (
            f"    MARKER    'MARKER'                 '{word}'" for word in ("INTORG", "INTEND")
        )
        lines += [start, *records, end] if v.integer else records
    lines += [
        "RHS",
        *(
            _record("", "RHS", c.name, _number(c.sides[0][1]))
            for c in problem.constraints
            if c.sides[0][1]
        ),
    ]
    lines += ["BOUNDS", *(line for v in problem.variables for line in _bounds(v)), "ENDATA", ""]
    return "\n".join(lines)


def file_text(problem: LinearProblem, ending: str) -> str | None:
    if ending == ".lp":
        return lp_text(problem)
    return mps_text(problem) if ending == ".mps" else None
