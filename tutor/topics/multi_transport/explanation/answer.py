"""The multi-index problem, its opening plan and its answer, in words and tables."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from tutor.core.amounts import Cost, as_amount
from tutor.core.choice import Answer
from tutor.core.numbers import Q, is_whole, total
from tutor.document.amounts import amount_math, cost_factor, cost_math
from tutor.document.blocks import Block, Cell, Formulas, Heading, Paragraph, Table
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import Question, View, explain_step, pose
from tutor.document.maths import Math, Name, equals, factor, join, least_of, vector, with_decimal
from tutor.document.messages import PROBLEM
from tutor.document.tables import answer_table
from tutor.document.text import Text
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.northwest import Advance, Allocation, Perturbation
from tutor.topics.multi_transport.problem import AxialProblem, Index, Point, indices
from tutor.topics.multi_transport.steps import AxialResult, FirstPlan, Remark, Statement


def index_name(axis: int) -> Name:
    return Name("i", str(axis + 1))


def array_table(margins: Sequence[Sequence[Q]], cells: Mapping[Index, Cell]) -> Table:
    """One row for each value of the leading indices, and one column for each of the last."""
    *others, last = margins
    width = range(len(last))
    head: list[Cell] = [*map(index_name, range(len(others)))]
    rows = [[*head, *(equals(index_name(len(others)), j + 1) for j in width)]]
    rows += [[*(k + 1 for k in i), *(cells[*i, j] for j in width)] for i in indices(others)]
    return Table(rows, column_rules=(len(others),), labels=len(others), left=())


def amounts(problem: AxialProblem, point: Point, letter: str = "x") -> Formulas:
    return Formulas(
        [equals(Name(letter, problem.subscript(i)), a) for i, a in sorted(point.items())]
    )


def weighted_sum(pairs: Iterable[tuple[Cost, Q]]) -> Math:
    terms = [join([cost_factor(cost), "·", factor(amount)]) for cost, amount in pairs if amount]
    return join(terms or [0], " + ")


def cost_worked(problem: AxialProblem, point: Point) -> Math:
    terms = weighted_sum((problem.costs[index], a) for index, a in sorted(point.items()))
    return join([terms, " = ", cost_math(problem.value(point))])


def _margins(margins: Sequence[Sequence[Math]]) -> Iterator[Block]:
    for axis, margin in enumerate(margins):
        yield Formulas([join([index_name(axis), ": ", vector(margin)])])


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(PROBLEM())
    yield Paragraph(say.STATEMENT(s=len(problem.margins)))
    yield from _margins([[join([a]) for a in margin] for margin in problem.margins])
    costs: dict[Index, Cell] = {index: cost_math(cost) for index, cost in problem.costs.items()}
    forbidden = not all(isinstance(cost, Q) for cost in problem.costs.values())
    yield Paragraph((say.COSTS_WITH_M if forbidden else say.COSTS)())
    yield array_table(problem.margins, costs)
    if len(set(problem.totals)) == 1 and not view.as_exercise:
        yield Paragraph(say.BALANCED(t=problem.totals[0]))


@explain_step.register
def _perturbation(step: Perturbation, view: View) -> Iterator[Block]:
    yield Heading(say.PERTURBATION())
    yield Paragraph(say.PERTURBED())
    yield from _margins([[amount_math(a) for a in margin] for margin in step.margins])


def _allocated(step: Allocation) -> Math:
    least = least_of([amount_math(a) for a in step.left], amount_math(min(step.left)))
    return equals(Name("x", step.problem.subscript(step.cell)), least)


@explain_step.register
def _allocation(step: Allocation, view: View) -> Iterator[Block]:
    if not any(step.cell):
        yield Heading(say.NORTHWEST())
        yield Paragraph(say.NORTHWEST_RULE())
    moves = "" if step.advances is None else ("; ", say.MOVES_ON(i=index_name(step.advances)))
    yield Paragraph((_allocated(step), moves, "."))


@pose.register
def _advance(choice: Advance, view: View) -> Question:
    step = choice.step

    def objection(answer: Answer) -> Text:
        axis = int(str(answer)) - 1
        rest = step.left[axis] - min(step.left)
        return (say.STILL_HAS if rest != 0 else say.AT_ITS_END)(
            i=index_name(axis), rest=amount_math(rest)
        )

    return Question(
        scene=[Formulas([_allocated(step)])],
        prompt=say.ASK_INDEX(s=len(step.cell)),
        hints=[
            say.NORTHWEST_RULE(),
            say.WHICH_IS_LEAST(),
            (say.MOVES_ON(i=index_name(int(str(choice.best)) - 1)), "."),
        ],
        why=say.WHY_INDEX(),
        objection=objection,
        label=lambda candidate: index_name(int(candidate) - 1),
    )


@explain_step.register
def _first_plan(step: FirstPlan, view: View) -> Iterator[Block]:
    yield Paragraph(say.FIRST_PLAN(z=cost_worked(step.problem, step.plan)))


@explain_step.register
def _remark(step: Remark, view: View) -> Iterator[Block]:
    yield Paragraph(say.REMARKS[step.topic](), "plain" if step.topic == "bound" else "note")


def _no_plan(result: AxialResult) -> Iterator[Block]:
    problem = result.problem
    yield Paragraph(say.INFEASIBLE(), "answer")
    if not result.potentials:
        yield Paragraph(say.UNBALANCED(totals=problem.totals))
        return
    sides = zip(problem.margins, result.potentials, strict=True)
    bound = total(a * y for margin, side in sides for a, y in zip(margin, side, strict=True))
    yield Paragraph(say.FARKAS(bound=bound))
    yield from _margins([[join([y]) for y in side] for side in result.potentials])


@explain_step.register
def _result(result: AxialResult, view: View) -> Iterator[Block]:
    problem, optimal = result.problem, result.status == "optimal"
    yield from answer_heading(result)
    if result.status == "infeasible":
        yield from _no_plan(result)
        yield checked(result)
    if result.plan is None or not isinstance(result.objective, Q):
        return
    yield Paragraph(
        (say.OPTIMAL if optimal else say.FEASIBLE)(z=with_decimal(result.objective)), "answer"
    )
    rows: list[list[Cell]] = []
    for index, amount in sorted(result.plan.items()):
        cost = as_amount(problem.costs[index]).number
        rows.append([Name("x", problem.subscript(index)), amount, cost, cost * amount])
    yield answer_table([phrase() for phrase in say.HEAD], rows)
    whole_margins = all(is_whole(a) for margin in problem.margins for a in margin)
    if optimal and result.fractional and whole_margins:
        yield Paragraph(say.FRACTIONAL(), "note")
    if result.alternative:
        yield Paragraph(say.OTHER_PLAN())
        yield amounts(problem, result.alternative)
    elif result.unique:
        yield Paragraph(say.UNIQUE())
    yield Paragraph(say.VERIFIED(), "good") if optimal else checked(result)
