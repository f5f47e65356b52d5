import random

import pytest
from helpers import agrees_with_highs, data, prose

import tutor
from tutor.files.toml_writing import toml_text
from tutor.topics.games.problem import as_linear


def test_values_agree_with_highs():
    kinds = set()
    for seed in range(200):
        rng = random.Random(seed)
        m, n = rng.randint(1, 5), rng.randint(1, 5)
        payoffs = [[rng.randint(-2, 2) for _ in range(n)] for _ in range(m)]
        game = tutor.loads(toml_text("game", {"payoffs": payoffs}))
        steps = list(tutor.steps(game))
        assert agrees_with_highs(as_linear(game), steps[-1]), seed
        kinds.add((bool(game.saddle_points), any(step.type == "dominance" for step in steps)))
        if seed < 30:
            assert tutor.explain(game, format="latex")
    assert len(kinds) == 3


def test_the_example_games(cli):
    result = data(cli("solve", "game", "--format", "json"))
    assert (result["objective"], result["saddle_points"]) == ("1/3", [])
    assert (result["row_strategy"], result["column_strategy"]) == (
        ["0", "2/3", "1/3"],
        ["1/3", "2/3"],
    )
    assert data(cli("solve", "game-saddle", "--format", "json"))["saddle_points"] == [[3, 3]]


@pytest.mark.parametrize(
    ("mix", "value", "best"),
    [
        ("1/2,1/2", "1/2", [2]),
        ("paper=1", "1", [3]),
        ("1/3,1/3,1/3", "0", [1, 2]),
        ("rows:1,0,0", "-1", [2]),
    ],
)
def test_best_responses(cli, mix, value, best):
    result = data(cli("solve", "game", "--against", mix, "--format", "json"))
    assert (result["objective"], result["best_responses"]) == (value, best)


@pytest.mark.parametrize(
    ("mix", "said"), [("0.3,0.3", "add up to 3/5"), ("2,-1", "negative"), ("1", "needs 2")]
)
def test_a_mix_must_be_probabilities(cli, mix, said):
    assert said in prose(cli("solve", "game", "--against", mix, status=2).stderr)


def test_a_student_finds_the_dominated_row(cli):
    text = prose(cli("solve", "game", "-i", input="2,2\nnone\ncolumn 1\nrow 1\nauto\n").stdout)
    assert "would rather win 1 than 0" in text
    assert "beats each of the others somewhere: paper against scissors (−1 < 1)" in text
    assert "Strike row rock" in text
