"""The decisions in solving a game, as questions."""

from collections.abc import Sequence

from tutor.core.choice import Answer
from tutor.document.blocks import Formulas
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import Word, join, name, names, vector
from tutor.document.text import Text
from tutor.topics.games import messages as say
from tutor.topics.games import pair_messages as say_pair
from tutor.topics.games.choices import (
    NONE,
    BestResponse,
    IsEquilibrium,
    Saddle,
    Strike,
    strategy_of,
)
from tutor.topics.games.explanation import (
    expected,
    pair_verdict,
    payoff_table,
    payoff_worked,
    saddle_verdict,
    strategy_name,
    why_dominated,
)
from tutor.topics.games.problem import COLUMNS, ROWS, Game, Strategy
from tutor.topics.games.steps import MixedPair, PureStrategies


@pose.register
def _saddle(choice: Saddle, view: View) -> Question:
    game = choice.game

    def label(candidate: str) -> Text:
        if candidate == NONE:
            return say.NONE()
        i, j = game.grid.cell(candidate)
        return vector([i + 1, j + 1])

    def objection(answer: Answer) -> Text:
        if answer == NONE:
            return say.THERE_IS_A_SADDLE()
        i, j = game.grid.cell(answer)
        entry, least, most = game.payoffs[i][j], game.worst(ROWS)[i], game.worst(COLUMNS)[j]
        return (say.NOT_ROW_MINIMUM if least < entry else say.NOT_COLUMN_MAXIMUM)(
            entry=entry, least=least, most=most
        )

    look = say.WORST_CASES(minima=game.worst(ROWS), maxima=game.worst(COLUMNS))
    return Question(
        scene=[payoff_table(game)],
        prompt=say.ASK_SADDLE(),
        hints=[say.HINT_SADDLE(), look, saddle_verdict(game)],
        why=say.WHY_SADDLE(),
        objection=objection,
        label=label,
        seen=True,
    )


def _label(game: Game, candidate: str) -> Text:
    return say.NONE() if candidate == NONE else strategy_name(game, strategy_of(candidate))


def _why_not_dominated(game: Game, strategy: Strategy) -> Text:
    player, own, where = strategy[0], game.line(strategy), []
    for other in (k for k in game.open[player] if k != strategy[1]):
        entries = zip(game.open[1 - player], own, game.line((player, other)), strict=True)
        k, a, b = next((k, a, b) for k, a, b in entries if (a < b if player else a > b))
        rival, reply = name(game.labels(player)[other]), name(game.labels(1 - player)[k])
        where.append(
            say.BEATS(other=rival, reply=reply, how=join([a, " < " if player else " > ", b]))
        )
    line = strategy_name(game, strategy)
    return say.NOT_DOMINATED(player=say.PLAYER[player](), line=line, where=where)


@pose.register
def _strike(choice: Strike, view: View) -> Question:
    game, best = choice.game, choice.default
    hints: list[Text] = [say.COMPARE_PAIRS(), say.NONE_DOMINATED()]
    if best != NONE:
        strategy = strategy_of(best)
        why = why_dominated(game, strategy, game.dominator(strategy) or 0)
        hints = [say.COMPARE[strategy[0]](), why]

    def objection(answer: Answer) -> Text:
        if answer == NONE:
            return say.ONE_IS_DOMINATED[strategy_of(best)[0]]()
        return _why_not_dominated(game, strategy_of(answer))

    return Question(
        scene=[payoff_table(game)],
        prompt=say.ASK_STRIKE(),
        hints=[say.DOMINANCE_RULE(), *hints],
        why=say.WHY_STRIKE(),
        objection=objection,
        label=lambda candidate: _label(game, candidate),
        seen=True,
    )


@pose.register
def _response(choice: BestResponse, view: View) -> Question:
    step, game = choice.responses, choice.responses.game
    blanks = [
        Blank(name(label), step.payoffs[k], expected(step, k))
        for k, label in enumerate(game.labels(step.player))
    ]
    mixed = vector(step.mixed)
    return Question(
        scene=[payoff_table(game)],
        prompt=say.ASK_RESPONSE[step.player](mixed=mixed),
        hints=[
            say.HINT_RESPONSE(),
            say.EXPECTED_ARE(payoffs=step.payoffs),
            say.TAKE(line=_label(game, choice.default)),
        ],
        why=say.WHY_RESPONSE(),
        objection=lambda answer: say.NOT_BEST(how=expected(step, strategy_of(answer)[1])),
        label=lambda candidate: _label(game, candidate),
        drill=Drill(
            say.DRILL_EXPECTED(mixed=mixed, names=names(game.labels(step.player))),
            blanks,
            rule=say.HINT_RESPONSE(),
        ),
        seen=True,
    )


@drills.register
def _worst_cases(step: PureStrategies, view: View) -> Sequence[Drill]:
    game, found = step.game, []
    for player, word in enumerate(("min", "max")):
        blanks = [
            Blank(
                strategy_name(game, (player, k)),
                worst,
                join([Word(word), vector(game.line((player, k))), " = ", worst]),
            )
            for k, worst in enumerate(game.worst(player))
        ]
        found.append(Drill(say.DRILL_WORST[player](), blanks, before=True, rule=say.RULE_WORST()))
    return found


@pose.register
def _equilibrium(choice: IsEquilibrium, view: View) -> Question:
    verdict = pair_verdict(choice.pair)
    return Question(
        scene=[Formulas([payoff_worked(choice.pair)])],
        prompt=say_pair.ASK_EQUILIBRIUM(),
        hints=[say_pair.HINT_EQUILIBRIUM(), say_pair.LOOK_EQUILIBRIUM(), verdict],
        why=say.WHY_RESPONSE(),
        objection=lambda answer: verdict,
        label=lambda answer: say_pair.ANSWERS[answer](),
        seen=True,
    )


@drills.register
def _payoff(pair: MixedPair, view: View) -> Sequence[Drill]:
    blank = Blank(name("E"), pair.payoff, payoff_worked(pair))
    return [Drill(say_pair.DRILL_PAYOFF(), [blank], before=True, rule=say_pair.RULE_PAYOFF())]
