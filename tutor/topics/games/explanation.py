"""A game, its analysis and its answer, in words and tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.core.numbers import Q
from tutor.document.blocks import Block, Cell, Formulas, Heading, Marked, Paragraph, Table
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, Word, equals, factor, join, name, names, vector, with_decimal
from tutor.document.messages import PROBLEM
from tutor.document.tables import answer_table
from tutor.document.text import Text, separated
from tutor.topics.games import messages as say
from tutor.topics.games import pair_messages as say_pair
from tutor.topics.games.problem import COLUMNS, ROWS, Game, Strategy, as_linear, variable
from tutor.topics.games.steps import (
    Dominated,
    GameResult,
    MixedPair,
    Models,
    PureStrategies,
    ReadOff,
    Responses,
    Statement,
)
from tutor.topics.linear import explanation, questions  # noqa: F401  (for the tableaus)
from tutor.topics.linear.steps import Statement as LinearStatement


def strategy_name(game: Game, strategy: Strategy) -> Text:
    return say.LINE[strategy[0]](name=name(game.labels(strategy[0])[strategy[1]]))


def _rows(game: Game, marked: Sequence[tuple[int, int]] = ()) -> list[list[Cell]]:
    def cell(i: int, j: int) -> Cell:
        return Marked(game.payoffs[i][j], "pivot") if (i, j) in marked else game.payoffs[i][j]

    rows, columns = game.open
    head: list[Cell] = ["", *names(game.grid.columns[j] for j in columns)]
    return [head, *([name(game.grid.rows[i]), *(cell(i, j) for j in columns)] for i in rows)]


def payoff_table(game: Game) -> Table:
    return Table(_rows(game))


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    yield Heading(PROBLEM())
    yield Paragraph(say.STATEMENT())
    yield payoff_table(step.game)


def saddle_verdict(game: Game) -> Text:
    lower, upper = max(game.worst(ROWS)), min(game.worst(COLUMNS))
    cells = [
        vector(names([game.grid.rows[i], game.grid.columns[j]])) for i, j in game.saddle_points
    ]
    return (say.SADDLE if cells else say.NO_SADDLE)(lower=lower, upper=upper, cells=cells)


@explain_step.register
def _pure(step: PureStrategies, view: View) -> Iterator[Block]:
    game = step.game
    side: list[Cell] = [Word("min"), *game.worst(ROWS)]
    rows = [[*row, worst] for row, worst in zip(_rows(game, game.saddle_points), side, strict=True)]
    rows.append([Word("max"), *game.worst(COLUMNS), ""])
    yield Heading(say.PURE())
    yield Table(rows, (1, len(rows) - 1), (1, len(rows[0]) - 1))
    yield Paragraph(say.GUARANTEES(lower=max(game.worst(ROWS)), upper=min(game.worst(COLUMNS))))
    yield Paragraph(saddle_verdict(game))


def why_dominated(game: Game, strategy: Strategy, by: int) -> Text:
    player = strategy[0]
    lines = [vector(game.line(strategy)), vector(game.line((player, by)))]
    return say.DOMINATED(
        line=strategy_name(game, strategy),
        other=strategy_name(game, (player, by)),
        comparison=join(lines, " ≥ " if player else " ≤ "),
    )


@explain_step.register
def _dominated(step: Dominated, view: View) -> Iterator[Block]:
    if not step.game.struck:
        yield Heading(say.DOMINANCE())
        yield Paragraph(say.DOMINANCE_RULE())
    yield Paragraph(why_dominated(step.game, step.strategy, step.by))
    yield payoff_table(step.game.without(step.strategy))


@explain_step.register
def _models(step: Models, view: View) -> Iterator[Block]:
    for player in (ROWS, COLUMNS):
        yield Heading(say.MODEL[player]())
        yield Paragraph(say.MODEL_MEANS[player]())
        blocks = explain_step(
            LinearStatement(as_linear(step.game, player)), replace(view, as_exercise=True)
        )
        yield from (block for block in blocks if not isinstance(block, Heading))
    yield Paragraph(say.DUAL_PAIR())


@explain_step.register
def _read_off(step: ReadOff, view: View) -> Iterator[Block]:
    layout = view.layout
    negated = layout.entry_sign(layout.sense_for(as_linear(step.game, COLUMNS).sense)) < 0
    yield Heading(say.READING_OFF())
    for player in (COLUMNS, ROWS):
        yield Paragraph(
            say.READ_OFF_NEGATED() if negated and player == ROWS else say.READ_OFF[player]()
        )
        mix = step.mixes[player]
        yield Formulas([equals(variable(player, k), mix[k]) for k in step.game.open[player]])


def expected(step: Responses, index: int) -> Math:
    pairs = zip(step.game.line((step.player, index)), step.mixed, strict=True)
    terms = [join([factor(payoff), "·", p]) for payoff, p in pairs if p]
    return equals(join(terms, " + "), step.payoffs[index])


@explain_step.register
def _responses(step: Responses, view: View) -> Iterator[Block]:
    yield Heading(say.RESPONSES[step.player]())
    yield Paragraph(say.AGAINST[step.player](mixed=vector(step.mixed)))
    for k, label in enumerate(step.game.labels(step.player)):
        yield Formulas([join([name(label), ": ", expected(step, k)])])


def payoff_worked(pair: MixedPair) -> Math:
    weighted = zip(pair.mixes[ROWS], pair.responses[ROWS].payoffs, strict=True)
    terms = [join([p, "·", factor(payoff)]) for p, payoff in weighted if p]
    return equals("E", equals(join(terms, " + "), pair.payoff))


@explain_step.register
def _pair(pair: MixedPair, view: View) -> Iterator[Block]:
    yield Heading(say_pair.BOTH_MIX())
    yield Paragraph(say_pair.WEIGHTED())
    yield Formulas([payoff_worked(pair)])


def pair_verdict(pair: MixedPair) -> Text:
    if pair.equilibrium:
        return say_pair.EQUILIBRIUM(value=pair.payoff)
    reasons = [
        say_pair.DOES_BETTER[r.player](
            line=strategy_name(r.game, (r.player, r.best[0])),
            better=pair.best_payoff(r.player),
            value=pair.payoff,
        )
        for r in pair.responses
        if pair.best_payoff(r.player) != pair.payoff
    ]
    return separated([say_pair.NO_EQUILIBRIUM(), *reasons], " ")


def _pair_answer(pair: MixedPair) -> Iterator[Block]:
    x, y = map(vector, pair.mixes)
    least, most = pair.best_payoff(COLUMNS), pair.best_payoff(ROWS)
    yield Paragraph(say_pair.PAYOFF_IS(value=with_decimal(pair.payoff)), "answer")
    yield Paragraph(say_pair.GUARANTEES(x=x, y=y, least=least, most=most))
    yield Paragraph(pair_verdict(pair), "answer")


def _other_optima(result: GameResult) -> Iterator[Block]:
    if result.others == {}:
        yield Paragraph(say_pair.UNIQUE())
    for player, mix in (result.others or {}).items():
        yield Paragraph(say_pair.ALSO_OPTIMAL(player=say.PLAYER[player](), mix=vector(mix)))


def _mix_table(game: Game, player: int, mix: Sequence[Q]) -> Table:
    rows: list[list[Cell]] = [[name(s), p] for s, p in zip(game.labels(player), mix, strict=True)]
    return answer_table([say.PLAYER[player](), say.PROBABILITY()], rows)


@explain_step.register
def _result(result: GameResult, view: View) -> Iterator[Block]:
    game, responses = result.game, result.responses
    yield from answer_heading(result)
    if not isinstance(result.objective, Q):
        yield Paragraph(say.BETWEEN(lower=max(game.worst(ROWS)), upper=min(game.worst(COLUMNS))))
    elif result.pair:
        yield from _pair_answer(result.pair)
    elif responses:
        best = [strategy_name(game, (responses.player, k)) for k in responses.best]
        yield Paragraph(
            say.BEST_RESPONSE(best=best, value=with_decimal(result.objective)), "answer"
        )
    else:
        favoured = ROWS if result.objective > 0 else COLUMNS
        verdict = say.FAVOURS[favoured] if result.objective else say.FAIR
        yield Paragraph((say.VALUE(v=with_decimal(result.objective)), " ", verdict()), "answer")
        if game.saddle_points:
            yield Paragraph(saddle_verdict(game))
        yield from (_mix_table(game, player, mix) for player, mix in enumerate(result.mixes))
        yield from _other_optima(result)
        yield Paragraph(say.VERIFIED(), "good")
