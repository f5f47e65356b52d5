"""The form of a game. A pair of strategies is right if neither player can do better."""

from collections.abc import Iterator, Sequence
from functools import partial

from tutor.core.numbers import Q, total
from tutor.document.text import Text, separated
from tutor.framework.forms.answer import (
    Solution,
    amounts,
    ask_answer,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import (
    exact,
    real,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Lookup
from tutor.framework.forms.working import ask_drills
from tutor.topics.games import form_messages as say
from tutor.topics.games import pair_messages as say_pair
from tutor.topics.games.explanation import expected, pair_verdict
from tutor.topics.games.messages import PAYOFF, RESPONSES
from tutor.topics.games.problem import COLUMNS, ROWS, Game
from tutor.topics.games.steps import GameResult, MixedPair, PureStrategies

Mixes = Sequence[Sequence[Q]]
_YES_OR_NO = Lookup([(word(), key == "yes") for key, word in say_pair.ANSWERS.items()])


def form(paper: Paper, model: ModelSolution[Game]) -> None:
    game, result = model.problem, model.last(GameResult)
    if result.pair:
        return _ask_pair(paper, game, result.pair)
    players = (result.responses.player,) if result.responses else (ROWS, COLUMNS)
    ask_drills(paper, model.all(PureStrategies))

    def ask() -> list[Mixes]:
        paper.help(say.PROBABILITIES())
        readings = [
            _ask_mix(paper, game, player, mix) if player in players else [mix, mix]
            for player, mix in enumerate(result.mixes)
        ]
        return list(zip(*readings, strict=False))

    def objection(mixes: Mixes) -> Text:
        value = exact(real(result.objective))
        if result.responses:
            own = _payoff(game, mixes)
            return "" if own == value else say.BETTER_RESPONSE(own=own, best=value)
        return separated(filter(None, (_weakness(game, p, mixes[p], value) for p in players)), " ")

    solution = Solution(ask, _faults, partial(_payoff, game), say.VALUE(), False, objection)
    ask_answer(paper, model, solution)
    return None


def _ask_pair(paper: Paper, game: Game, pair: MixedPair) -> None:
    """The payoff and the verdict follow from the student's own expected payoffs."""
    own = []
    for responses in pair.responses:
        label, names = RESPONSES[responses.player](), game.labels(responses.player)
        paper.step(label)
        table = paper.table(Entry(label, "table", names, [PAYOFF()]))
        right = enumerate(responses.payoffs)
        own.append([table[k, 0].number(a, how=(expected(responses, k), ".")) for k, a in right])
    follows = [
        total(p * a for p, a in zip(*both, strict=True))
        for both in zip(pair.mixes, own, strict=True)
    ]
    paper.step(say.VALUE())
    paper.line(say.VALUE()).number(pair.payoff, follows)
    paper.step(say.EQUILIBRIUM())
    paper.help(say_pair.ASK_EQUILIBRIUM())
    field, verdict = (
        paper.line(say.EQUILIBRIUM()),
        say_pair.ANSWERS["yes" if pair.equilibrium else "no"](),
    )
    if field.read(_YES_OR_NO.one, verdict) not in (
        None,
        pair.equilibrium,
        max(own[ROWS]) == min(own[COLUMNS]),
    ):
        field.wrong(verdict, pair_verdict(pair), "rule")


def _ask_mix(paper: Paper, game: Game, player: int, solved: Sequence[Q]) -> Sequence[Sequence[Q]]:
    table = paper.table(
        Entry(say.MIXES[player](), "table", game.labels(player), [say.PROBABILITY()])
    )
    return amounts([table[k, 0] for k in range(len(solved))], solved, empty_is_zero=True)


def _faults(mixes: Mixes) -> Iterator[Text]:
    for player, mix in enumerate(mixes):
        if min(mix) < 0:
            yield say.NEGATIVE(whose=say.MIXES[player](), value=min(mix))
        elif total(mix) != 1:
            yield say.SUM(whose=say.MIXES[player](), sum=total(mix))


def _payoff(game: Game, mixes: Mixes) -> Q:
    expected = game.against(ROWS, mixes[COLUMNS])
    return total(p * a for p, a in zip(mixes[ROWS], expected, strict=True))


def _weakness(game: Game, player: int, mix: Sequence[Q], value: Q) -> Text:
    payoffs = game.against(1 - player, mix)
    worst = (min if player == ROWS else max)(payoffs)
    reply = game.labels(1 - player)[payoffs.index(worst)]
    return "" if worst == value else say.WEAKNESS[player](reply=reply, worst=worst, value=value)
