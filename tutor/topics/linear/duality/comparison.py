"""The dual's final tableau, which is the primal's turned round.

Each slack is the partner of a variable of the other problem. The dual's basis holds the partners of
the primal's non-basic variables, so values and objective rows change places.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tutor.core.limits import Budget
from tutor.core.stepper import recorded, silently
from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.explain import View, explain
from tutor.document.maths import Name, equals, join
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.basis import rebased
from tutor.topics.linear.canonical import DUAL_START, rewrite
from tutor.topics.linear.duality import messages as say
from tutor.topics.linear.duality.pair import Pair
from tutor.topics.linear.explanation.notation import Notation, objective_name
from tutor.topics.linear.explanation.rewriting import form_system
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.explanation.systems import problem_system
from tutor.topics.linear.form import Form
from tutor.topics.linear.methods import simplex_method
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.simplex.position import Phase, Position
from tutor.topics.linear.steps import Statement


def _halves(form: Form) -> tuple[list[str], list[str]] | None:
    """The variables' columns and the rows' slacks. None with a free variable or an equation."""
    problem = form.problem
    if any(v.free for v in problem.variables) or any(
        c.lower == c.upper for c in problem.constraints
    ):
        return None
    slacks = {row.constraint: row.slack or "" for row in form.rows}
    columns = [next(iter(form.meaning(x).terms)) for x in problem.names]
    return columns, [slacks[c.name] for c in problem.constraints]


def comparison(pair: Pair, primal: Position, symbol: Name, view: View) -> Iterator[Block]:
    """`symbol` names the dual's objective."""
    form = silently(rewrite(pair.dual, DUAL_START))
    turned = view.layout.sense_for(pair.dual.sense) != pair.dual.sense
    name = symbol.base + "'" if turned else symbol.base
    layout = replace(view.layout, objective_name=name, negated_name=symbol.base)
    dual_view = replace(view, layout=layout)
    own, other = _halves(primal.form), _halves(form)
    yield Heading(say.DUAL_TABLEAU_TITLE())
    if own is None or other is None:
        yield from _solved_by_itself(pair, dual_view)
        return
    partners = dict(zip([*own[0], *own[1]], [*other[1], *other[0]], strict=True))
    basis = [partners[x] for x in primal.tableau.columns.in_order(primal.tableau.nonbasic)]
    dual, notation = Position(form, rebased(form, basis), Phase.PRIMAL), Notation(form, dual_view)
    meanings = [equals(notation.z, join(["−", symbol]))] if turned else []
    meanings += [
        equals(x, notation.sum(meaning.terms)) for x, meaning in form.substitutions.items()
    ]
    where = say.WHERE(meanings=meanings) if meanings else ""
    yield Paragraph(say.DUAL_FORM(slacks=notation.names(other[1]), where=where))
    yield form_system(form, dual_view)
    yield Paragraph(say.TURNED_ROUND(basis=notation.names(basis)))
    yield tableau_block(dual, notation, Marks())
    yield Paragraph(say.SIDE_BY_SIDE())
    yield _side_by_side(partners, (primal, Notation(primal.form, view)), (dual, notation))


def _side_by_side(partners: Mapping[str, str], *sides: tuple[Position, Notation]) -> Block:
    def cells(x: str, position: Position, notation: Notation) -> list[Text]:
        value = position.tableau.values().get(x, 0)
        return [equals(notation.name(x), value), notation.goal_entry(position, x)]

    rows = [[*cells(x, *sides[0]), *cells(u, *sides[1])] for x, u in partners.items()]
    primal_row, dual_row = (say.ENTRY(z=notation.z_row) for _, notation in sides)
    return listing([say.PRIMAL(), primal_row, say.DUAL(), dual_row], rows, left=(0, 2))


def _solved_by_itself(pair: Pair, view: View) -> Iterator[Block]:
    steps, _ = recorded(simplex_method(pair.dual, TableauOptions(), Budget()))
    yield Paragraph(say.NO_PARTNERS())
    yield problem_system(pair.dual, objective_name(pair.dual, view))
    for block in explain((step for step in steps if not isinstance(step, Statement)), view):
        # A picture's stages belong to the primal's tableaus.
        yield replace(block, stage=None) if isinstance(block, Heading) else block
