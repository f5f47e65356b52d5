"""The nodes of the search for a shortest tour."""

from collections.abc import Iterator, Mapping

from tutor.core.message import Phrase
from tutor.document.blocks import Block, Paragraph
from tutor.document.explain import View, explain_step
from tutor.document.text import Text, separated
from tutor.engines.search.explanation import own_words, worded
from tutor.topics.assignment import questions  # noqa: F401  (for `--matrices`)
from tutor.topics.assignment.explanation import matrices  # noqa: F401  (for `--matrices`)
from tutor.topics.tours.branching import (
    Assigned,
    Exit,
    Length,
    NodeMatrix,
    SubtourSplit,
    WhichSubtour,
)
from tutor.topics.tours.explanation.notation import added_up, matrix, tour
from tutor.topics.tours.messages import branches as say
from tutor.topics.tours.problem import Network, Plan


@own_words.register
def _own_words(goal: Length) -> Mapping[Phrase, Phrase]:
    return say.SEARCH


@worded.register
def _exit(case: Exit) -> Text:
    return say.EXIT_AT(city=case.network.names[case.city])


@explain_step.register
def _matrix(step: NodeMatrix, view: View) -> Iterator[Block]:
    yield Paragraph(say.INHERITED() if step.inherited else say.ROOT_MATRIX())
    yield matrix(step.network, step.costs)


def cycle_list(network: Network, cycles: Plan) -> Text:
    return separated((tour(network, cycle) for cycle in cycles), "; ")


@explain_step.register
def _assigned(step: Assigned, view: View) -> Iterator[Block]:
    n, cycles = step.network, step.cycles
    if not cycles:
        yield Paragraph(say.NO_ASSIGNMENT())
        return
    phrase = say.ONE_CYCLE if len(cycles) == 1 else say.SUBTOURS
    yield Paragraph(phrase(count=len(cycles), cycles=cycle_list(n, cycles)))
    yield Paragraph(say.ASSIGNMENT_COSTS(sum=added_up(n, *cycles)))


def why_subtour(choice: WhichSubtour) -> Text:
    tied = sum(len(cycle) == len(choice.shortest) for cycle in choice.cycles) > 1
    phrase = say.FIRST_SHORTEST if tied else say.SHORTEST
    return phrase(tour=tour(choice.network, choice.shortest))


@explain_step.register
def _subtour_split(step: SubtourSplit, view: View) -> Iterator[Block]:
    n, subtour = step.choice.network, step.exits[0].subtour
    ruled = subtour == step.choice.shortest
    chosen = why_subtour(step.choice) if ruled else say.AS_CHOSEN(tour=tour(n, subtour))
    yield Paragraph((chosen, " ", say.MUST_LEAVE()))
    for case in step.exits:
        pairs = (
            ("(", n.names[i], ", ", n.names[j], ")") for i, j in case.newly_forbidden(step.costs)
        )
        yield Paragraph(say.CASE(city=n.names[case.city], arcs=separated(pairs)))
