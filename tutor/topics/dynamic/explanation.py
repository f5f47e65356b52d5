"""The statement and the answer of a stage graph or an allocation."""

from collections.abc import Iterator, Sequence

from tutor.document.blocks import Block, Cell, Heading, Paragraph, Table
from tutor.document.decimals import in_answer, shown
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import Name, join
from tutor.document.messages import PROBLEM
from tutor.document.posing import tables_or_drawing
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.engines.bellman.explanation import policy_table
from tutor.engines.bellman.messages import POLICY_HEADS, STAGE
from tutor.engines.bellman.recursion import Option, Policy, Process
from tutor.files.order import natural
from tutor.topics.dynamic import messages as say
from tutor.topics.dynamic.figure import bare_graph
from tutor.topics.dynamic.methods import nothing_is_kept
from tutor.topics.dynamic.problem import Allocation, StageGraph
from tutor.topics.dynamic.steps import MOST_OTHERS, PolicyResult, Statement

_MOST_TERMS = 12


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    yield Heading(PROBLEM())
    if isinstance(step.problem, StageGraph):
        yield from _graph(step.problem, step.process, view)
    else:
        yield from _budget(step.problem, step.process, view)


def _goal(process: Process) -> Text:
    return say.GOAL[process.sense](what=say.COMBINED[process.combine]())


def _graph(problem: StageGraph, process: Process, view: View) -> Iterator[Block]:
    end = (" ", say.MUST_END(states=list(problem.end))) if problem.end else ""
    yield Paragraph((say.GRAPH(n=problem.stages, start=problem.start), end, " ", _goal(process)))
    ordered = sorted(problem.transitions, key=lambda t: t.stage)
    rows: list[list[Cell]] = [
        [t.stage, t.state, t.decision, shown(t.value, process.decimals), t.to] for t in ordered
    ]
    table = listing([head() for head in POLICY_HEADS], rows, left=(1, 2, 4))
    yield from tables_or_drawing([table], lambda: bare_graph(problem, process), len(rows), view)
    if problem.has_terminal:
        last = {t.to: problem.ends.get(t.to) for t in ordered if t.stage == problem.stages}
        values: list[list[Cell]] = [
            [state, say.FORBIDDEN() if value is None else shown(value, process.decimals)]
            for state, value in sorted(last.items(), key=lambda item: natural(item[0]))
        ]
        yield Paragraph(say.TERMINAL_VALUES())
        yield listing([say.FINAL_STATE(), POLICY_HEADS[3]()], values)


def _budget(problem: Allocation, process: Process, view: View) -> Iterator[Block]:
    phrase = say.SPEND_ALL if problem.spend_all else say.SPEND_AT_MOST
    count, width = len(problem.returns), max(map(len, problem.returns))
    yield Paragraph((phrase(budget=problem.budget, n=count), " ", _goal(process)))
    rows: list[list[Cell]] = [[say.AMOUNT(), *range(width)]]
    for stage, row in enumerate(problem.returns, 1):
        values = ["–" if value is None else shown(value, process.decimals) for value in row]
        name = problem.names[stage - 1] if problem.names else STAGE(n=stage)
        rows.append([name, *values, *["–"] * (width - len(row))])
    yield Table(rows)
    if not view.as_exercise:
        yield Paragraph(say.BUDGET_MODEL(budget=problem.budget))
        if not problem.spend_all and nothing_is_kept(problem):
            yield Paragraph(say.NOTHING_KEPT(x=Name("x", str(count))))


def _calculation(policy: Policy) -> Iterator[Block]:
    process, values = policy.process, [option.value for option in policy.taken]
    end = process.terminal(policy.states[-1])
    assert end is not None
    counts = end != (1 if process.combine == "product" else 0)
    if counts:
        yield Paragraph(say.END_COUNTS(state=policy.states[-1], value=shown(end, process.decimals)))
    terms = [
        join(["(", shown(v, process.decimals), ")"]) if v < 0 else shown(v, process.decimals)
        for v in ([*values, end] if counts else values)
    ]
    if 1 < len(terms) <= _MOST_TERMS:
        sign = " · " if process.combine == "product" else " + "
        total = join([join(terms, sign), " = ", shown(policy.value, process.decimals)])
        yield Paragraph(say.TOGETHER(total=total))


def _decisions(taken: Sequence[Option]) -> Text:
    return ("(", separated(option.decision for option in taken), ")")


@explain_step.register
def _result(result: PolicyResult, view: View) -> Iterator[Block]:
    yield from answer_heading(result)
    problem, policy = result.problem, result.policy
    if not policy:
        yield Paragraph(_why_infeasible(problem), "answer")
        return
    value = in_answer(policy.value, policy.process.decimals)
    phrase = say.OPTIMUM[problem.sense]
    yield Paragraph(phrase(value=value, decisions=_decisions(policy.taken)), "answer")
    yield policy_table(policy, say.BUDGET_HEADS if isinstance(problem, Allocation) else None)
    yield from _calculation(policy)
    if isinstance(problem, Allocation) and policy.states[-1]:
        yield Paragraph(say.LEFT_OVER(amount=policy.states[-1]))
    if result.others:
        others = [_decisions(other) for other in result.others[:MOST_OTHERS]]
        phrase = say.MANY_OTHERS if len(result.others) > MOST_OTHERS else say.OTHERS
        yield Paragraph(phrase(others=others))
    yield Paragraph(say.VERIFIED(), "good")


def _why_infeasible(problem: StageGraph | Allocation) -> Text:
    if isinstance(problem, StageGraph):
        return say.NO_WAY(start=problem.start, n=problem.stages)
    return (say.CANNOT_SPEND if problem.spend_all else say.TOO_LITTLE)(budget=problem.budget)
