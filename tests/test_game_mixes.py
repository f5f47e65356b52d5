"""The graphical method, pairs of mixes, and other optimal strategies."""

import random
from collections import Counter

import pytest
from helpers import agrees_with_highs, data, prose
from scipy.optimize import linprog

import tutor
from tutor.files.toml_writing import toml_text
from tutor.topics.games.problem import as_linear


def game_of(payoffs):
    return tutor.loads(toml_text("game", {"payoffs": payoffs}))


def test_the_graphical_method_agrees_with_highs():
    drawn = Counter()
    for seed in range(250):
        rng = random.Random(seed)
        pairs = [[rng.randint(-4, 4), rng.randint(-4, 4)] for _ in range(rng.randint(2, 7))]
        game = game_of(pairs if seed % 2 else [list(row) for row in zip(*pairs, strict=True)])
        steps = list(tutor.steps(game, method="graphical"))
        assert agrees_with_highs(as_linear(game), steps[-1]), seed
        drawn.update(step.player for step in steps if step.type == "lines")
        if seed < 25:
            assert tutor.explain(game, method="graphical", format="latex")
    assert min(drawn[0], drawn[1]) > 30


def widest_range(payoffs, value):
    """How far one probability can move among the row player's optimal mixes."""
    count, columns = len(payoffs), [[-a for a in column] for column in zip(*payoffs, strict=True)]

    def least(k, sign):
        goal = [sign if i == k else 0 for i in range(count)]
        return linprog(goal, columns, [1e-9 - value] * len(columns), [[1] * count], [1]).fun

    return max(-least(k, -1) - least(k, 1) for k in range(count))


def test_other_optima_are_found_exactly_where_there_are_some():
    seen = Counter()
    for seed in range(50):
        rng = random.Random(seed)
        payoffs = [[rng.randint(-2, 2) for _ in range(3)] for _ in range(rng.randint(2, 3))]
        method = "graphical" if len(payoffs) == 2 and seed % 2 else "simplex"
        result = tutor.solve(game_of(payoffs), method=method)
        value, turned = (
            float(result.objective),
            [[-a for a in c] for c in zip(*payoffs, strict=True)],
        )
        ranges = (widest_range(payoffs, value), widest_range(turned, -value))
        assert set(result.others) == {k for k in (0, 1) if ranges[k] > 1e-5}, seed
        seen[len(result.others)] += 1
    assert len(seen) == 3


def test_a_game_that_cannot_be_drawn_is_refused_before_any_step(cli, write):
    file = write("g.toml", 'kind = "game"\npayoffs = [[0, -1, 1], [1, 0, -1], [-1, 1, 0]]')
    result = cli("solve", file, "--method", "graphical", "--steps", status=2)
    assert not result.stdout and "3 rows and 3 columns" in prose(result.stderr)


@pytest.mark.parametrize(
    ("x", "y", "payoff", "least", "most"),
    [
        ("1/3,1/6,1/2", "1/3,1/3,1/3", "0", "-1/3", "0"),
        ("1/3,1/6,1/2", "1,0,0", "-1/3", "-1/3", "1"),
        ("1/3,1/3,1/3", "1/3,1/3,1/3", "0", "0", "0"),
    ],
)
def test_both_mixes_give_the_payoff_and_the_equilibrium_test(cli, write, x, y, payoff, least, most):
    file = write("g.toml", 'kind = "game"\npayoffs = [[0, -1, 1], [1, 0, -1], [-1, 1, 0]]')
    result = data(cli("solve", file, "--against", y, "--against", f"rows:{x}", "--format", "json"))
    found = [result[key] for key in ("objective", "row_guarantee", "column_guarantee")]
    assert found == [payoff, least, most] and result["equilibrium"] == (least == most)


def test_one_player_cannot_have_two_mixes(cli):
    result = cli("solve", "game", "--against", "1,0", "--against", "0,1", status=2)
    assert "two different mixes for the column player" in prose(result.stderr)
    cli("solve", "game", "--against", "1/2,1/2", "--against", "0.5,0.5")


def test_a_wrong_crossing_is_explained_with_its_numbers(cli, write):
    file = write("g.toml", 'kind = "game"\npayoffs = [[6, 3, 0], [0, 1, 6]]')
    typed = "none\nnone\nB1 B2\n1,3\nB3 and B2\n"
    text = prose(cli("solve", file, "--method", "graphical", "-i", input=typed).stdout)
    assert "slopes 6 and 2" in text and "p = 1/2 with the payoff 3. But B₂ gives 2" in text
    assert "The value of the game is 9/4" in text
