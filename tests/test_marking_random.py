"""`check` and `layout` on the program's own working, in random layouts and formats."""

import random
import re
from dataclasses import replace
from pathlib import Path

import pytest
from helpers import random_problem
from printed.layout_checks import random_layout

from tutor.core.errors import InputError
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.document.blocks import Heading
from tutor.document.explain import View, explain
from tutor.document.layout_presets import PRESETS
from tutor.library import catalog
from tutor.library.running import prepare
from tutor.render.formats import ENDINGS, render
from tutor.render.page import Page
from tutor.render.plain import Plain
from tutor.teaching.marking import mark
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.simplex.row import Row

METHODS = ("auto", "two-phase", "big-m", "dual", "auxiliary", "bounded", "gomory")
FORMATS = ("text", "markdown", "latex", "html")
MOST_TABLEAUS = 12


class Case:
    """A problem with the steps of one method, and a way to print them."""

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.method = METHODS[seed % len(METHODS)]
        self.layout = random_layout(seed) if seed % 3 else rng.choice(list(PRESETS.values()))
        self.format, self.language = rng.choice(FORMATS), rng.choice(["en", "de"])
        self.view = View(self.layout)
        while not self._solved(rng.randrange(10**9)):
            pass

    def _solved(self, seed):
        integer = self.method == "gomory"
        self.problem = random_problem(seed, integer=self.rng.choice([0.6, 1]) * integer)
        try:
            options = Options(method=self.method, limit=MOST_TABLEAUS)
            self.steps = list(prepare(self.problem, options, self.view).steps())
        except InputError:  # the method does not apply
            return False
        self.tableaus = [step for step in self.steps if step.type == "tableau"]
        has_rows = all(step.position.tableau.rows for step in self.tableaus)
        return has_rows and self.steps[-1].status != "limit"

    def written(self, blocks):
        path = Path("work" + ENDINGS[self.format])
        path.write_text(render(blocks, self.format, Page(self.language)).content, "utf-8")
        return str(path)

    def block(self, position):
        return tableau_block(position, Notation(position.form, self.view), Marks())


def seeds(quick, slow):
    return [*range(quick), *(pytest.param(s, marks=pytest.mark.slow) for s in range(quick, slow))]


def mistakes(marking):
    return [Plain()(mistake.explanation) for mistake in marking.mistakes]


@pytest.mark.parametrize("seed", seeds(42, 400))
def test_the_working_is_correct_in_any_layout(seed):
    case = Case(seed)
    marking = mark(case.problem, case.written(explain(case.steps, case.view)))
    assert (mistakes(marking), marking.status) == ([], "correct")
    assert len(marking.tableaus) >= len(case.tableaus)


def with_slip(tableau, i, column):
    old = tableau.rows[i]
    entries = old.entries() | ({column: old[column] + 17} if column else {})
    row = Row.of(entries, old.rhs if column else old.rhs + Q(17))
    return replace(tableau, rows=(*tableau.rows[:i], row, *tableau.rows[i + 1 :]))


@pytest.mark.parametrize("seed", seeds(28, 330))
def test_one_changed_cell_that_is_carried_on_is_the_one_mistake(seed):
    case = Case(seed)
    rng, steps = case.rng, case.tableaus
    at = rng.randrange(len(steps))
    position = steps[at].position
    tableau = position.tableau
    i, column = rng.randrange(len(tableau.rows)), rng.choice([*tableau.nonbasic, None])
    right = tableau.rows[i][column] if column else tableau.rows[i].rhs
    work = [step.position for step in steps[:at]]
    work.append(replace(position, tableau=with_slip(tableau, i, column)))
    for step in steps[at:]:
        if not step.pivot or step.pivot.enter not in work[-1].tableau.row_of[step.pivot.leave]:
            break
        work.append(work[-1].after(step.pivot))
    blocks = [block for position in work for block in (Heading("Next"), case.block(position))]
    marking = mark(case.problem, case.written(blocks))
    found = [(m.tableau, m.found, m.expected) for m in marking.mistakes]
    assert found == [(at + 1, str(right + 17), str(right))], mistakes(marking)
    typed = Notation(position.form, case.view).typed
    [mistake] = marking.mistakes
    assert bare(mistake.row) == bare(typed(tableau.basis[i]))
    assert column is None or bare(mistake.column) == bare(typed(column))


def bare(name):
    return re.sub("bar|[_\u0304 ]", "", name)


def words(blocks, language):
    text = render(blocks, "text", Page(language)).content
    return text.translate(str.maketrans("", "", "│─┼")).split()


@pytest.mark.parametrize("seed", seeds(21, 260))
def test_the_recognised_layout_reproduces_the_sample(seed):
    case = Case(seed)
    case.view = View(replace(case.layout, basis_head="Base", values_head="Lado derecho"))
    position = case.tableaus[0].position
    sample = case.block(position)
    found = catalog.topic(case.problem.kind).sample_layout(case.problem, case.written([sample]))
    case.view = View(found.layout)
    assert words([case.block(position)], case.language) == words([sample], case.language)
