"""The numbers that `--drill` asks for: the limits, and the values after x = u − x′."""

from collections.abc import Sequence

from tutor.core.amounts import Amount
from tutor.document.explain import Blank, Drill, View, drills
from tutor.topics.linear.bounded import messages as say
from tutor.topics.linear.bounded import reasons
from tutor.topics.linear.bounded.bounds import bound_of
from tutor.topics.linear.bounded.choices import BoundedLeaving
from tutor.topics.linear.bounded.steps import BoundedTableau
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.simplex.position import TableauStep


def limit_drill(choice: BoundedLeaving, notation: Notation) -> Drill:
    def blank(x: str) -> Blank:
        if x not in choice.limits:
            return Blank(notation.name(x), None, say.NO_LIMIT())
        value = choice.ratios[x]
        if x == choice.column:
            return Blank(notation.name(x), Amount(value), say.OWN_BOUND(upper=value))
        return Blank(notation.name(x), Amount(value), reasons.limit_calculation(choice, x))

    places = [*choice.position.tableau.basis, choice.column]
    rule = notation.tell(say.LIMIT_RULE, choice.position, x=notation.name(choice.column))
    prompt = say.DRILL_LIMITS(places=notation.names(places))
    return Drill(prompt, list(map(blank, places)), rule=rule)


@drills.register
def _after_substitution(step: BoundedTableau, view: View) -> Sequence[Drill]:
    if step.at_bound is None:
        return drills.dispatch(TableauStep)(step, view)
    position, notation = step.position, Notation(step.position.form, view)
    if (row := position.tableau.row_of.get(step.at_bound)) is not None:
        upper, complement = bound_of(position.tableau.columns[step.at_bound])
        how = reasons.complement_value(position, step.at_bound)
        blanks = [Blank(notation.name(complement), Amount(upper - row.rhs), how)]
    else:
        blanks = reasons.values_at_bound(position, step.at_bound, notation)
    # The step's own text gives these numbers away.
    prompt = say.DRILL_VALUES(places=[blank.label for blank in blanks])
    return [Drill(prompt, blanks, before=True, rule=say.RULE_VALUES())]
