"""What stands below the last tableau: `x1 = 8, x2 = 5, z = 288`, or that there is no optimum."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from tutor.core.choice import Ending, plain_name
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q
from tutor.document.maths import name
from tutor.files.cells import cell_number, is_rounding_of
from tutor.framework.marking import Cause, Mistake
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.lines import Line
from tutor.topics.linear.marking.recognition import Work
from tutor.topics.linear.marking.tokens import folded
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.naming import maximised_symbol, objective_symbol
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.verify import is_feasible

MISREAD = Cause(
    "misread",
    Phrase("the answer was read off wrongly", "die Lösung wurde falsch abgelesen"),
)
_NAME = r"[^\W\d]\w*\*?"
_NUMBER = r"-?[0-9]+(?:[.,][0-9]+)?(?:/[0-9]+)?"
# A result may follow its calculation, but nothing may be calculated from it.
_VALUE = re.compile(
    rf"(?<!\w)((?:{_NAME}(?:\([^()]*\))? ?= ?)+)(?:[-+*/(). 0-9]+= ?)?((?>{_NUMBER}))"
    r"(?![\w/]| ?[-+*/=] ?[\w(]| [0-9])"
)
_VECTOR = re.compile(r"(?:\(([^()]*)\)|(?<!\w)x)\*? ?= ?\(([^()]*)\)(?! ?[-+*])")
_VALUE_HEAD = re.compile(r"(?i)val|wert|solu|lösung|optim")
_OTHER_SUBJECT = re.compile(r"(?i)dual|shadow|schatten|price|preis|redu[cz]|\b(?:if|wenn|falls)\b")

# An ending has no number to know it by, so here words decide. Any doubt drops the sentence.
_ENDINGS = {
    Ending.UNBOUNDED: r"unbounded|unbeschränkt|unbegrenzt|no (?:está )?acotad|ilimitad|illimit"
    r"|non born|n'est pas born|onbegrensd|nieograniczon|не ?ограничен|no finite optim"
    r"|keine? endliche",
    Ending.INFEASIBLE: r"infeasible|no feasible|unzulässig|keine zulässige|infactible|inviável"
    r"|irréalisable|inammissibile|no (?:tiene|hay|existe) solución factible",
    Ending.OPTIMAL: r"(?:is|ist|es|est|é|è) (?:\w+ )?(?:optimal|[óo]p?tim|ottim)"
    r"|optimal solution (?:is|has been)|optimale Lösung (?:ist|lautet)",
}
_DOUBT = re.compile(
    r"(?i)\?|n't|\b(?:not|no|never|neither|nor|if|whether|unless|otherwise|would|when|or|nicht|kein\w*"
    r"|weder|wenn|falls|ob|sonst|wäre|oder|si|se|pas|não|non|не|если|или)\b|dual|relax|phase|fase"
)
_OTHER_THING = {
    Ending.UNBOUNDED: r"regi|\bset\b|menge|bereich|polyed|polyhed|conjunto|domain|ratio|range"
    r"|région|ensemble|област|множеств|sign|vorzeichen|знак|variab|перемен",
    Ending.INFEASIBLE: r"basi[cs]|tableau|point|punkt|origin|ursprung|vertex|ecke|start|initial",
    Ending.OPTIMAL: r"tableau|row|zeile|tabla",
}


class Claim(NamedTuple):
    label: str
    text: str


def _claims(line: str, variables: Sequence[str], columns: Sequence[str]) -> Iterator[Claim]:
    for match in _VECTOR.finditer(line):
        values = re.split(
            r" ?[;|] ?|, " if re.search("[;|]|, ", match[2]) else ",", match[2].strip()
        )
        labels = variables if len(values) == len(variables) else columns
        labels = re.findall(_NAME, match[1]) if match[1] else labels
        if len(labels) == len(values):
            yield from map(Claim, labels, values)
    end = 0
    for match in _VALUE.finditer(line):
        # In `x1 + x2 = 13` and `2 x1 = 16` the number is not the variable's.
        if not re.search(r"(?:[-+*/]|(?<!\w)[0-9]+) ?$", line[end : match.start()]):
            labels = re.findall(_NAME, re.sub(r"\([^()]*\)", "", match[1]))
            yield from (Claim(label, match[2]) for label in labels)
        end = match.end()


def _stated(lines: Sequence[Line], variables: Sequence[str], columns: Sequence[str]) -> list[Claim]:
    """In the order of the file. A row of a table that has a name and then a number is one too."""
    claims: list[Claim] = []
    for line in lines:
        text = " ".join(re.sub(r'["^]|^\s*[-*] ', "", line.text).split())
        tokens = line.tokens
        if _OTHER_SUBJECT.search(text):
            continue
        if line.ruled and len(tokens) > 1 and not tokens[0].equals:
            named = tokens[0].name in map(folded, variables) and _is_value_table(line, lines)
            claims += [Claim(tokens[0].text, tokens[1].text)] if named else []
        else:
            claims += _claims(re.sub(r"(?<=\w) \*", "*", text), variables, columns)
    numbers = (claim for claim in claims if cell_number(claim.text) is not None)
    return [Claim(plain_name(label.rstrip("*")), text) for label, text in numbers]


def _is_value_table(row: Line, lines: Sequence[Line]) -> bool:
    """Its head, the nearest line above without a number, has the values in its second column."""
    above = reversed(lines[max(lines.index(row) - 200, 0) : lines.index(row)])
    head = next((line for line in above if all(t.amount is None for t in line.tokens)), None)
    return (
        head is not None and len(head.tokens) > 1 and bool(_VALUE_HEAD.match(head.tokens[1].text))
    )


def _says(text: str, exact: Q) -> bool:
    """Nothing is calculated from an answer, so it may be rounded."""
    grouped = re.fullmatch(r"-?[0-9]{1,3}[.,][0-9]{3}", text) and re.sub("[.,]", "", text)
    return exact in (cell_number(text), cell_number(grouped or "")) or is_rounding_of(text, exact)


def _variable_value(label: str, work: Work, form: Form, tableau: Tableau) -> Q | None:
    """Under the problem's name or the student's. The tableau gives an unknown name none."""
    values = tableau.values()
    point, column = form.point(values), work.names.get(folded(label))
    own = {folded(x): value for x, value in point.items()}
    renamed = column is not None and folded(work.labels.get(column, "")) == folded(label)
    if folded(label) in own and not (renamed and column in point):
        return own[folded(label)]
    if column in point:
        return point[column]
    return values.get(column, ZERO) if column and column in tableau.columns.index else None


def _is_another_optimum(claims: Sequence[Claim], form: Form, optimum: Tableau) -> bool:
    problem = form.problem
    stated = {folded(label): cell_number(text) for label, text in claims}
    point = {x: value for x in problem.names if (value := stated.get(folded(x))) is not None}
    if len(point) < len(problem.names) or point == form.point(optimum.values()):
        return False
    return is_feasible(problem, point) and problem.sign * problem.value(point) == optimum.z.rhs


def wrong_answers(
    number: int, lines: Sequence[Line], work: Work, form: Form, optima: Sequence[Tableau]
) -> Iterator[Mistake]:
    """A value is right if it is that of any tableau that the student may have read it from."""
    problem, last = form.problem, work.tableaus[number - 1]
    claims = _stated(lines, problem.names, [last.heading(x) for x in last.columns])
    elsewhere = _is_another_optimum(claims, form, optima[-1])
    own = {folded(word.text.lstrip("-")) for r in last.others for word in r.draft.source.words}
    goals = {*own, folded(objective_symbol(problem)), folded(problem.objective_name), "f"}
    optimal = [problem.sign * tableau.z.rhs for tableau in optima]
    corners = [t.number for row in last.others for t in (row.cells.get(None), row.stated) if t]

    def goal(label: str) -> str:
        return re.sub(r"(?<=.)(?:max|min|opt)$", "", folded(label))

    def is_goal(label: str) -> bool:
        return goal(label) in goals and folded(label) not in work.names

    signed = any(is_goal(label) and _says(text, v) for label, text in claims for v in optimal)
    # Below a stack of tableaus, the values of the earlier ones may come first.
    for label, text in dict(claims).items():
        values = [_variable_value(label, work, form, tableau) for tableau in optima]
        if is_goal(label) or (goal(label) in own and label != work.labels.get(label)):
            # The row's own letter may also mean the negative that the tableau optimises.
            letter = goal(label) in own and label != objective_symbol(problem)
            minimum = problem.sense == "min" and (letter or label == maximised_symbol(problem))
            either = signed or minimum or (problem.sense == "max" and -optimal[0] in corners)
            values += [*optimal, *(-v for v in optimal if either)]
            if optima[-1].auxiliary is not None and goal(label) != maximised_symbol(problem):
                values.append(ZERO)  # it may be phase 1's objective
        elif elsewhere:
            continue
        known = [value for value in values if value is not None]
        if known and not any(_says(text, value) for value in known):
            why = say.WRONG_ANSWER(x=name(label), found=text.replace("-", "−"), expected=known[0])
            yield Mistake(number, label, "answer", text, str(known[0]), MISREAD, why)


def claimed_endings(lines: Sequence[Line]) -> Collection[Ending]:
    text = " ".join(line.text.strip() or "." for line in lines)
    claimed = []
    for sentence in re.findall(r"[^.!?;]{1,400}[.!?;]?", text):
        for ending, pattern in _ENDINGS.items():
            rest, found = re.subn(pattern, " ", sentence, flags=re.IGNORECASE)
            doubtful = _DOUBT.search(rest) or re.search(_OTHER_THING[ending], rest, re.IGNORECASE)
            if found and not doubtful and ending not in claimed:
                claimed.append(ending)
    return claimed
