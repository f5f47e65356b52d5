"""A search tree on a form. Any order of the nodes is right, and any branching that is allowed."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from tutor.core.errors import Notice
from tutor.core.numbers import Q
from tutor.document.text import Text
from tutor.engines.search import messages as say
from tutor.engines.search.steps import Condition, Goal, NodeStep
from tutor.framework.forms.answer import NOTHING_FOLLOWS, FollowOn
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import Typed, read_limit
from tutor.framework.forms.paper import MOST_CELLS, Copy, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Lookup, is_dash, key

C = TypeVar("C", bound=Condition)
NODE, PARENT, CONDITION, BOUND, OUTCOME = range(5)
_MOST_ROWS = MOST_CELLS // 5
_OUTCOMES = Lookup(
    [(phrase(), outcome) for outcome, phrase in say.FORM_OUTCOMES.items()],
    [("integer", "integer"), ("ganzzahlig", "integer"), ("pruned", "bounded")],
)


class Relaxations(ABC, Generic[C]):
    """What a topic knows of any node, given the conditions on the way to it."""

    help: Text  # how a condition is written

    def text(self, condition: C) -> Text:
        return str(condition)

    @abstractmethod
    def read(self, text: str) -> C:
        """Raises Unreadable."""

    @abstractmethod
    def bounds(self, path: Sequence[C]) -> Sequence[Q]:
        """The method's bound, then any other that is right too. None for an infeasible node."""

    @abstractmethod
    def solution_value(self, path: Sequence[C]) -> Q | None:
        """The value of a solution of the whole problem that is optimal for the relaxation."""

    @abstractmethod
    def siblings(self, path: Sequence[C], condition: C) -> Sequence[C] | None:
        """All branches of the branching that has this one, or None if that is not allowed here."""


@dataclass
class _Node(Generic[C]):
    row: int
    name: str
    condition: C | None = None
    children: list["_Node[C]"] = field(default_factory=list)


def ask_nodes(paper: Paper, model: ModelSolution[Any], relaxations: Relaxations[Any]) -> FollowOn:
    """Each node is a step. What follows from them is the value of the best solution found."""
    solved = model.all(NodeStep)
    if not 0 < len(solved) <= _MOST_ROWS or any(node.outcome == "open" for node in solved):
        return NOTHING_FOLLOWS
    paper.step(say.FORM_BRANCHINGS())
    paper.help(say.FORM_NODES(), relaxations.help)
    columns = [head() for head in say.FORM_HEADS]
    table = paper.table(Entry(say.FORM_TREE(), "table", columns=columns))
    if table.solved is not None:
        for i, node in enumerate(solved):
            table.solved.update({(i, j): c for j, c in enumerate(_solved_row(node, relaxations))})
        return NOTHING_FOLLOWS
    tree = _Tree(paper, table, relaxations, solved[0].goal)
    tree.mark(model)
    for _ in range(max(1, len(solved) - table.count) if tree.unfinished else 0):
        paper.step(say.FORM_MORE_NODES())
        paper.lacks()
    return FollowOn(lambda _: tree.misled, tree.claimed, tree.misled)


def _solved_row(node: NodeStep, relaxations: Relaxations[Any]) -> list[Text]:
    visit = node.visit
    return [
        visit.name,
        visit.parent or "-",
        relaxations.text(visit.restrictions[0]) if visit.restrictions else "-",
        "-" if node.bound is None else node.bound,
        say.FORM_OUTCOMES[node.outcome](),
    ]


class _Tree(Generic[C]):
    def __init__(self, paper: Paper, table: Copy, relaxations: Relaxations[C], goal: Goal) -> None:
        self.paper, self.table, self.relaxations, self.goal = paper, table, relaxations, goal
        self.unfinished = False
        self.misled = False  # a slip may have kept the search from the optimum
        self.claimed: list[Q] = []  # the values of the solutions, as the student has them
        self.known: list[tuple[int, Q]] = []  # by row: those, and what they really are
        self.paths: dict[int, list[C]] = {}

    def mark(self, model: ModelSolution[Any]) -> None:
        root = self._linked()
        self.unfinished = root is None
        if root is None:
            return
        nodes = self._followed(root)
        for node in nodes:
            self._note_solution(node)
        if (self.unfinished or self.misled) and isinstance(model.result.objective, Q):
            self.known.append((-1, model.result.objective))
        for node in sorted(nodes, key=lambda node: node.row):
            self.paper.step(say.FORM_NODE(name=node.name))
            self._mark_node(node)
            self.misled |= bool(self.paper.current.mistakes)

    def _linked(self) -> _Node[C] | None:
        table, root = self.table, None
        nodes: dict[str, _Node[C]] = {}
        for i in range(table.count):
            if not (cells := [table[i, j] for j in range(5) if table[i, j].text]):
                continue
            name, parent = table[i, NODE].text, key(table[i, PARENT].text)
            node: _Node[C] = _Node(i, name)
            is_root = root is None and (not parent or is_dash(parent))
            if (
                not name
                or key(name) in nodes
                or i >= 2 * _MOST_ROWS
                or not (is_root or parent in nodes)
            ):
                self.paper.cannot_read(Notice(say.FORM_NO_NODE(), cells[0].place))
                continue
            nodes[key(name)] = node
            if is_root:
                root = node
            else:
                node.condition = table[i, CONDITION].read(self.relaxations.read, "")
                nodes[parent].children.append(node)
        return root

    def _followed(self, root: _Node[C]) -> list[_Node[C]]:
        """The nodes that allowed branchings lead to. Those below any other are not marked."""
        nodes, self.paths[root.row] = [root], []
        for node in nodes:
            if not node.children:
                self.unfinished |= _OUTCOMES.find(self.table[node.row, OUTCOME].text) == "branched"
            elif any(child.condition is None for child in node.children):
                self.misled = True
            elif self._is_branching(node):
                for child in node.children:
                    assert child.condition is not None
                    self.paths[child.row] = [*self.paths[node.row], child.condition]
                    nodes.append(child)
        return nodes

    def _is_branching(self, node: _Node[C]) -> bool:
        path, relaxations = self.paths[node.row], self.relaxations
        typed = [child.condition for child in node.children if child.condition is not None]
        branchings = [found for c in typed if (found := relaxations.siblings(path, c))]
        for branches in branchings:
            if all(c in branches and typed.count(c) == 1 for c in typed):
                self.unfinished |= len(typed) < len(branches)
                return True
        texts, right = [relaxations.text(c) for c in typed], say.FORM_ANOTHER()
        why = say.FORM_BAD_BRANCHING(name=node.name, found=texts)
        if branchings:
            right = say.FORM_BRANCHES(branches=[relaxations.text(c) for c in branchings[0]])
        self.paper.wrong(
            texts, right, (why, " ", right), "rule", node.name, say.FORM_HEADS[CONDITION]()
        )
        self.misled = True
        return False

    def _note_solution(self, node: _Node[C]) -> None:
        claimed = _OUTCOMES.find(self.table[node.row, OUTCOME].text)
        if claimed == "integer":
            bound = self.table[node.row, BOUND].read(_bound, "", optional=True)
            if isinstance(bound, Typed):
                self.claimed.append(bound.value)
                self.known.append((node.row, bound.value))
        if claimed != "bounded" and not node.children:
            value = self.relaxations.solution_value(self.paths[node.row])
            self.known += [] if value is None else [(node.row, value)]

    def _mark_node(self, node: _Node[C]) -> None:
        bounds = self.relaxations.bounds(self.paths[node.row])
        bound_field, outcome_field = self.table[node.row, BOUND], self.table[node.row, OUTCOME]
        outcome = outcome_field.read(_OUTCOMES.one, "", optional=bool(node.children))
        typed = bound_field.read(_bound, "", optional=not bounds or outcome == "infeasible")
        if not bounds:
            if isinstance(typed, Typed) or outcome not in (None, "infeasible"):
                wrong = bound_field if isinstance(typed, Typed) else outcome_field
                wrong.wrong("infeasible", say.FORM_IS_INFEASIBLE(), "outcome")
            return
        if outcome == "infeasible":
            outcome_field.wrong("feasible", say.FORM_IS_FEASIBLE(bound=bounds[0]), "outcome")
            return
        allowed = [*bounds, *map(self.goal.reach, bounds)]
        if isinstance(typed, Typed) and not any(map(typed.means, allowed)):
            bound_field.miscalculated(typed, bounds[0])
            return  # the outcome was judged by that number
        if typed == "none":
            self.paper.lacks()
        if why := self._misjudged(node, outcome, min(allowed, key=lambda b: self.goal.sign * b)):
            outcome_field.wrong(say.FORM_ANOTHER_OUTCOME(), why, "outcome")

    def _misjudged(self, node: _Node[C], outcome: str | None, bound: Q) -> Text:
        if outcome == "integer" and self.relaxations.solution_value(self.paths[node.row]) is None:
            return say.FORM_NO_SOLUTION()
        if outcome != "bounded":
            return ""
        sign = self.goal.sign
        best = max((sign * value for row, value in self.known if row != node.row), default=None)
        if best is None:
            return say.FORM_NOTHING_KNOWN()
        beaten = sign * bound <= best
        return "" if beaten else say.FORM_STILL_PROMISING(bound=bound, best=sign * best)


def _bound(text: str) -> Typed | str:
    return "none" if _OUTCOMES.find(text) == "infeasible" else read_limit(text)
