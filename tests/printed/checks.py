"""Recomputes all that a run prints. Each check returns a count of what it has checked."""

import re
from collections import Counter

from internals import PRESETS, Plain, Q, as_amount, blocks

from printed.arithmetic import CONSTANTS, value
from printed.relations import NOISE, numbers, relations
from printed.tableaus import check_working, divisions, read_tableau

plain = Plain()


def check_run(done):
    count = check_relations(done) + _calculation_columns(done) + _drills(done)
    return count + check_working(done.blocks) + _pivot_questions(done)


def check_relations(done):
    calculations = [blank.calculation for drill in done.drills for blank in drill.blanks]
    texts = (text for text in [*done.texts, *calculations] if not isinstance(text, Q))
    found = {relation: text for text in texts for relation in relations(text)}
    count = Counter()
    for relation, text in found.items():
        if relation.holds():
            count["relations"] += 1
        elif plain(text).startswith((f"With {relation},", f"{relation} asks too much")):
            count["suppositions"] += 1  # a student's wrong row, quoted to refute it
        elif str(relation) != "ε = 0":  # this ends the perturbation
            assert _is_contradiction(relation, done), f"{relation} is false in: {plain(text)}"
    return count


def _is_contradiction(relation, done):
    """0 ≥ 1/2 is printed on purpose, to show that a problem or a system has no solution."""
    result = done.steps[-1]
    tries_systems = result.method in ("vertices", "kkt") or getattr(result, "point_test", None)
    statuses = {result.status, getattr(result, "before", result).status}
    expected = tries_systems or statuses & {"infeasible", "unbounded", "converted", "limit"}
    sides = (relation.left, relation.right)
    return expected and (Q(0),) in sides and all(len(side) == 1 for side in sides)


def _calculation_columns(done):
    """A project's passes give each time in the second column, and its calculation in the last."""
    count = Counter()
    for table in (block for block in done.blocks if isinstance(block, blocks.Table)):
        if plain(blocks.content(table.rows[0][-1])) == "calculation":
            for row in table.rows[1:]:
                for calculation in numbers(blocks.content(row[-1])):
                    assert value(calculation) == value(numbers(blocks.content(row[1]))[0]), row
                    count["relations"] += 1
    return count


def _amount(blank):
    amount = as_amount(blank.value)
    return value([amount.number]) + value([amount.m]) * CONSTANTS["M"]


def _drills(done):
    """The answer is the last exact number of the calculation, which `check_relations` has checked."""
    count = Counter()
    tableaus = [tableau for tableau in map(read_tableau, done.blocks) if tableau]
    rows = [row for t in tableaus for row in (t.rows | t.objectives).items()]
    for drill in done.drills:
        for blank in drill.blanks:
            stated = numbers(blank.calculation)
            told = f"{plain(blank.label)} is {blank.value}, but: {plain(blank.calculation)}"
            if blank.value is None:
                assert not stated or "forbidden" in told, told
                continue
            result = value(stated[-2 if "≈" in plain(blank.calculation) else -1])
            squared = plain(blank.label).endswith(")²")
            assert abs((result**2 if squared else result) - _amount(blank)) < NOISE, told
            count["drill answers"] += 1
        if (
            rows
            and done.view.layout == PRESETS["standard"]
            and {"row", "columns"} <= drill.prompt.arguments.keys()
        ):
            answers = list(map(_amount, drill.blanks))
            label = plain(drill.prompt.arguments["row"])
            assert any((label, answers) == (y, list(row.values())) for y, row in rows), plain(
                drill.prompt
            )
            count["drilled rows"] += 1
    return count


def _pivot_questions(done):
    """What is allowed, and the ratios in hints and objections, from the tableau on the screen."""
    count, first = Counter(), None
    titles = (plain(block.text) for block in done.blocks if isinstance(block, blocks.Heading))
    if any("Lemke" in title for title in titles):
        return count  # there the partner of what has left enters, whatever the z row says
    for choice, answer, question in done.questions:
        tableau = next(filter(None, map(read_tableau, question.scene)), None)
        if not tableau or choice.role not in ("enter", "leave") or _drives_out(tableau):
            first = None
            continue
        if given := re.match(r"(\S+) (enters|leaves)\.", plain(question.prompt)):
            first = given[1]
        allowed = {plain(question.named(x)) for x in choice.candidates if not choice.objection(x)}
        allowed &= tableau.goal.keys()  # the other answers are endings
        if " grows. " in plain(question.prompt):
            assert allowed == _first_at_a_bound(tableau, question), plain(question.prompt)
            count["pivot choices"] += 1
            first = None
            continue
        assert allowed <= _legal(tableau, choice.role, first), plain(question.prompt)
        count["pivot choices"] += 1
        if first:
            assert allowed == _legal(tableau, choice.role, first), plain(question.prompt)
            count["quoted ratios"] += _quoted_ratios(tableau, choice, question, first)
        chosen = plain(question.named(answer))
        first = chosen if not first and chosen in tableau.goal else None
    return count


def _first_at_a_bound(tableau, question):
    """The three limits, from the tableau and the upper bounds that stand under it."""
    x, last = plain(question.prompt).split()[0], question.scene[-1]
    stated = plain(last.text) if isinstance(last, blocks.Paragraph) else ""
    found = re.findall(r"(\S+) ≤ (\d+)(?:/(\d+))?", stated)
    upper = {y: value([Q(int(p), int(q or 1))]) for y, p, q in found}
    limits = tableau.ratios_of_column(x) | ({x: upper[x]} if x in upper else {})
    for y, row in tableau.rows.items():
        if y in upper and row[x] < 0:
            limits[y] = (upper[y] - row["b"]) / -row[x]
    return {y for y, limit in limits.items() if limit == min(limits.values())}


def _drives_out(tableau):
    """Phase 1 is at its optimum, and only artificials at 0 are still exchanged."""
    return len(tableau.objectives) == 2 and tableau.goal["b"] == 0


def _legal(tableau, role, first):
    """`first` is the column or, in the dual method, the row that has been chosen already."""
    if first:
        ratios = (
            tableau.ratios_of_column(first) if role == "leave" else tableau.ratios_of_row(first)
        )
        return {x for x, ratio in ratios.items() if ratio == min(ratios.values())}
    if role == "leave":
        return {y for y, row in tableau.rows.items() if row["b"] < 0}
    return {x for x, entry in tableau.goal.items() if entry < 0}


def _quoted_ratios(tableau, choice, question, first):
    if choice.role == "leave":
        pairs = {(row["b"], row[first]) for row in tableau.rows.values()}
    else:
        pairs = {(tableau.goal[x], -a) for x, a in tableau.rows[first].items()}
    texts = [
        *question.hints,
        *(question.objection(x) for x in choice.candidates if choice.objection(x)),
    ]
    texts += [blank.calculation for blank in question.drill.blanks] if question.drill else []
    quoted = [pair for text in texts for pair in divisions(text)]
    assert set(quoted) <= pairs, list(map(plain, texts))
    return len(quoted)
