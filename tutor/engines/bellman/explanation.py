"""The tables of Bellman's recursion and the questions about them, for any process."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.core.choice import Answer
from tutor.core.message import Phrase
from tutor.core.numbers import Q
from tutor.document.blocks import Block, Cell, Formulas, Heading, Marked, Paragraph, Table, content
from tutor.document.decimals import shown
from tutor.document.explain import Blank, Drill, Question, View, explain_step, pose
from tutor.document.maths import Math, Name, Word, join
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.engines.bellman import messages as say
from tutor.engines.bellman.recursion import (
    BestDecision,
    Boundary,
    Fault,
    Key,
    NextDecision,
    Option,
    Policy,
    Process,
    Row,
    StageTable,
)

_NONE = "–"
_MOST_COLUMNS = 16


def key_math(process: Process, key: Key) -> Math:
    """A state or a decision. A name stays as the user wrote it."""
    return Math((Word(key),)) if isinstance(key, str) else shown(Q(key), process.decimals)


def _number(process: Process, value: Q | None) -> Text:
    return _NONE if value is None else shown(value, process.decimals)


def _x(index: int) -> Name:
    return Name("x", str(index))


def _y(process: Process, stage: int, sup: str = "") -> Name:
    return Name(process.symbol, str(stage), sup)


def _best_of(stage: int, state: Math | None = None) -> Math:
    return join([Name("f", str(stage), "*"), "(", state or _x(stage - 1), ")"])


def _of_move(letter: str, process: Process, stage: int) -> Math:
    return join([Name(letter, str(stage)), "(", _x(stage - 1), ", ", _y(process, stage), ")"])


def _sign(process: Process) -> str:
    return " · " if process.combine == "product" else " + "


def _sum(process: Process, option: Option) -> Math:
    """4 + 3 = 7, for a move that is no dead end."""
    assert option.rest is not None and option.total is not None
    value, rest, total = (
        shown(number, process.decimals) for number in (option.value, option.rest, option.total)
    )
    return join(
        [value, _sign(process), join(["(", rest, ")"]) if option.rest < 0 else rest, " = ", total]
    )


def _decision(row: Row, option: Option) -> Math:
    return join([_y(row.process, row.stage), " = ", key_math(row.process, option.decision)])


def _state(row: Row) -> Math:
    return join([_x(row.stage - 1), " = ", key_math(row.process, row.state)])


def _decisions(process: Process, options: Sequence[Option]) -> Text:
    return separated(key_math(process, option.decision) for option in options) or _NONE


@explain_step.register
def _boundary(step: Boundary, view: View) -> Iterator[Block]:
    process, last = step.process, step.process.stages
    yield Heading(say.BACKWARDS())
    yield Paragraph(say.IDEA[process.sense](stage=last))
    values = set(step.values.values())
    if len(values) == 1 and len(step.values) == len(step.states):
        yield Paragraph(say.ANY_END(f=_best_of(last + 1), value=_number(process, values.pop())))
    elif len(step.values) == 1:
        [(state, value)] = step.values.items()
        end = key_math(process, state)
        f = _best_of(last + 1, end)
        yield Paragraph(say.ONE_END(x=_x(last), end=end, f=f, value=_number(process, value)))
    elif step.values:
        yield listing(
            [_x(last), _best_of(last + 1)],
            ([key_math(process, x), _number(process, step.values.get(x))] for x in step.states),
        )
    else:
        yield Paragraph(say.NO_END())


def _heading(process: Process, stage: int) -> Heading:
    name = (": ", process.names[stage - 1]) if process.names else ""
    return Heading((say.STAGE(n=stage), name), 2)


def _total(row: Row, option: Option) -> Cell:
    number = _number(row.process, option.total)
    best = option.total is not None and option.total == row.best
    return Marked(number, "pivot") if best else number


def _table(step: StageTable, rows: Sequence[Row]) -> Table:
    """A column per decision, unless most of its cells would be empty."""
    live = [option for row in rows for option in row.options if option.total is not None]
    decisions = list({option.decision: None for option in live})
    if decisions and not isinstance(decisions[0], str):
        decisions.sort()
    if len(decisions) > _MOST_COLUMNS or len(decisions) * len(rows) > max(12, 3 * len(live)):
        return _long_table(step, rows)
    process, stage = step.process, step.stage
    heads = [join([_y(process, stage), " = ", key_math(process, y)]) for y in decisions]
    if len(heads) > 4:
        heads[1:] = [key_math(process, y) for y in decisions[1:]]
    lines: list[list[Cell]] = [[_x(stage - 1), *heads, _y(process, stage, "*"), _best_of(stage)]]
    for row in rows:
        cells = {option.decision: _total(row, option) for option in row.options}
        totals = (cells.get(y, _NONE) for y in decisions)
        best = _decisions(process, row.optimal), _number(process, row.best)
        lines.append([key_math(process, row.state), *totals, *best])
    return Table(lines, column_rules=(1, len(heads) + 1, len(heads) + 2), left=())


def _move_heads(process: Process, stage: int) -> list[Cell]:
    return [_y(process, stage), _x(stage), Name("c", str(stage)), _best_of(stage + 1)]


def _move_cells(process: Process, option: Option) -> list[Cell]:
    keys = (key_math(process, key) for key in (option.decision, option.to))
    return [*keys, _number(process, option.value), _number(process, option.rest)]


def _long_table(step: StageTable, rows: Sequence[Row]) -> Table:
    process, stage = step.process, step.stage
    head = [_x(stage - 1), *_move_heads(process, stage), Name("f", str(stage)), _best_of(stage)]
    lines: list[list[Cell]] = [head]
    for row in rows:
        state, best = key_math(process, row.state), _number(process, row.best)
        live = [option for option in row.options if option.total is not None]
        for k, option in enumerate(live):
            cells = _move_cells(process, option)
            lines.append(["" if k else state, *cells, _total(row, option), "" if k else best])
        if not live:
            lines.append([state, *[_NONE] * 6])
    return Table(lines, column_rules=(1, 3, 5, 6), left=())


@explain_step.register
def _stage(step: StageTable, view: View) -> Iterator[Block]:
    process, stage, rows = step.process, step.stage, list(step.rows())
    yield _heading(process, stage)
    if not rows:
        yield Paragraph(say.NOT_REACHED())
        return
    f = _of_move("f", process, stage)
    yield Formulas(
        [
            join([f, " = ", _of_move("c", process, stage), _sign(process), _best_of(stage + 1)]),
            join([_best_of(stage), " = ", Word(process.sense), " ", f]),
        ]
    )
    yield _table(step, rows)
    if step.values:
        row = max((row for row in rows if row.optimal), key=lambda row: len(row.options))
        yield Paragraph(_reason(row))
    if len(step.values) < len(rows):
        yield Paragraph(say.DEAD_STATES(count=len(rows) - len(step.values)))


def _reason(row: Row) -> Text:
    process, (option, *tied) = row.process, row.optimal
    phrase = say.BEST[process.sense] if row.open else say.FORCED
    to = join([_x(row.stage), " = ", key_math(process, option.to)])
    reason = phrase(x=_state(row), y=_decision(row, option), to=to, sum=_sum(process, option))
    return (reason, " ", say.AS_GOOD(others=[_decision(row, o) for o in tied])) if tied else reason


def policy_table(policy: Policy, heads: Sequence[Phrase] | None = None) -> Table:
    """Stage, state, decision, value and next state, for an answer."""
    process = policy.process
    lines: list[list[Cell]] = []
    for stage, (state, option) in enumerate(zip(policy.states, policy.taken, strict=False), 1):
        name = process.names[stage - 1] if process.names else stage
        decision, to, value, _ = _move_cells(process, option)
        lines.append([name, key_math(process, state), decision, value, to])
    return listing([head() for head in heads or say.POLICY_HEADS], lines)


def _onward(row: Row, option: Option) -> Math:
    """y₁*(5) = 3 ⇒ x₁ = 2"""
    state, y, to = (key_math(row.process, key) for key in (row.state, option.decision, option.to))
    rule = _y(row.process, row.stage, "*")
    return join([rule, "(", state, ") = ", y, " ⇒ ", _x(row.stage), " = ", to])


@explain_step.register
def _policy(policy: Policy, view: View) -> Iterator[Block]:
    process, rows = policy.process, policy.rows()
    yield Heading(say.FORWARDS())
    f = _best_of(1, key_math(process, process.start))
    yield Paragraph(say.READ_OFF(f=f, value=_number(process, policy.value), x=_state(rows[0])))
    yield Formulas([_onward(row, option) for row, option in zip(rows, policy.taken, strict=True)])
    for row, option in zip(rows, policy.taken, strict=True):
        if tied := [_decision(row, other) for other in row.optimal if other != option]:
            yield Paragraph(say.TIE(n=row.stage, y=_decision(row, option), others=tied))


def _objection(choice: BestDecision, answer: Answer) -> Text:
    row, slip = choice.row, choice.objection(answer)
    process, option = row.process, row.option(answer)
    y, to = _decision(row, option), key_math(process, option.to)
    if slip is Fault.DEAD_END:
        return say.DEAD_END(y=y, to=to)
    worse = say.WORSE[process.sense](y=y, sum=_sum(process, option))
    return (worse, " ", say.SHORT_SIGHTED()) if slip is Fault.SHORT_SIGHTED else worse


def _impossible(row: Row, number: Q) -> Text:
    process = row.process
    y = join([_y(process, row.stage), " = ", key_math(process, number)])
    return say.IMPOSSIBLE(y=y, x=_state(row), options=_decisions(process, row.options))


def _spellings(row: Row, answer: str) -> list[str]:
    return [f"{row.process.symbol}{index}={answer}" for index in (row.stage, "")]


def _totals(step: StageTable, rows: Sequence[Row]) -> Table:
    """The stage's table, without the marks and columns that say what is best."""
    table = _table(step, rows)
    starred = (_y(step.process, step.stage, "*"), _best_of(step.stage))
    width = min(j for j, head in enumerate(table.rows[0]) if head in starred)
    bare = [[content(cell) for cell in line[:width]] for line in table.rows]
    return replace(table, rows=bare, column_rules=[j for j in table.column_rules if j < width])


@pose.register
def _best_decision(choice: BestDecision, view: View) -> Question:
    row = choice.row
    process, stage = row.process, row.stage
    live = [option for option in row.options if option.total is not None]
    blanks = [Blank(_decision(row, o), o.total or Q(0), _sum(process, o)) for o in live]
    total = join([Name("c", str(stage)), _sign(process), _best_of(stage + 1)])
    moves = listing(_move_heads(process, stage), (_move_cells(process, o) for o in row.options), ())
    return Question(
        scene=[Heading((_heading(process, stage).text, ", ", _state(row)), 2), moves],
        prompt=say.ASK_BEST(y=_y(process, stage), x=_state(row)),
        hints=[
            say.HINT_BEST[process.sense](sum=total),
            say.LOOK_TOTALS(sums=[_sum(process, option) for option in live]),
            _reason(row),
        ],
        why=say.WHY_BEST(),
        objection=lambda answer: _objection(choice, answer),
        label=lambda answer: key_math(process, row.option(answer).decision),
        drill=Drill(
            say.DRILL_ROW(f=_of_move("f", process, stage), columns=[b.label for b in blanks]),
            blanks,
            rule=say.RULE_ROW(sum=total),
        ),
        spellings=lambda answer: _spellings(row, answer),
        impossible=lambda number: _impossible(row, number),
    )


@pose.register
def _next_decision(choice: NextDecision, view: View) -> Question:
    row, table = choice.row, choice.table
    process, stage = row.process, row.stage
    rows = list(table.rows()) if len(table.states) <= _MOST_COLUMNS else [row]
    return Question(
        scene=[
            Heading(say.FORWARD_STAGE(n=stage), 2),
            _totals(table, rows),
        ],
        prompt=say.ASK_NEXT(y=_y(process, stage), x=_state(row)),
        hints=[say.HINT_NEXT(), say.LOOK_ROW(x=_state(row), n=stage), _reason(row)],
        why=say.WHY_NEXT(),
        spellings=lambda answer: _spellings(row, answer),
        impossible=lambda number: _impossible(row, number),
        objection=lambda answer: _objection(choice, answer),
        label=lambda answer: key_math(process, row.option(answer).decision),
    )
