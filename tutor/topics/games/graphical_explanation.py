"""The graphical method in words, and its decision as a question."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer
from tutor.core.numbers import Q
from tutor.document.blocks import Block, Formulas, Heading, Paragraph
from tutor.document.explain import Blank, Drill, Question, View, drills, explain_step, pose
from tutor.document.maths import Math, Name, Piece, equals, factor, formula, join, linear, name
from tutor.document.text import Text, separated
from tutor.topics.games import graphical_messages as say
from tutor.topics.games.graphical import Crossing, Lines, OpponentMix, WhichCrossing
from tutor.topics.games.messages import PLAYER

PROBABILITY = (Name("p"), Name("q"))  # by player


def _weighted(payoffs: Sequence[Q], p: Name) -> Math:
    """5p − 3(1 − p)"""
    return linear([(payoffs[0], p), (payoffs[1], formula("(1 − {p})", p=p))])


def _line(payoffs: Sequence[Q], p: Name) -> Math:
    """8p − 3"""
    return linear([(payoffs[0] - payoffs[1], p), (payoffs[1], None)])


def _label(lines: Lines, k: int) -> Name:
    return name(lines.game.labels(1 - lines.player)[k])


def _own(lines: Lines) -> dict[str, Name]:
    first, second = (
        name(lines.game.labels(lines.player)[k]) for k in lines.game.open[lines.player]
    )
    return {"first": first, "second": second}


def _pair(crossing: Crossing) -> dict[str, Name]:
    one, other = (_label(crossing.lines, k) for k in crossing.pair)
    return {"one": one, "other": other}


def _line_formulas(lines: Lines) -> Iterator[Block]:
    p = PROBABILITY[lines.player]
    for k, ends in lines.ends.items():
        sides = dict.fromkeys([_weighted(ends, p), _line(ends, p)])
        yield Formulas([join([_label(lines, k), ": ", join(sides, " = ")])])


@explain_step.register
def _lines(step: Lines, view: View) -> Iterator[Block]:
    yield Heading(say.LINES[step.player]())
    yield Paragraph(
        say.MIXES(player=PLAYER[step.player](), p=PROBABILITY[step.player], **_own(step))
    )
    yield from _line_formulas(step)


def _equated(one: Sequence[Q], other: Sequence[Q], p: Name, value: Q) -> Math:
    """8p − 3 = −6p + 4 ⇒ 14p = 7 ⇒ p = 1/2"""
    slope, gap = one[0] - one[1] - other[0] + other[1], other[1] - one[1]
    sign = 1 if slope > 0 else -1
    stages = [
        equals(_line(one, p), _line(other, p)),
        equals(linear([(sign * slope, p)]), sign * gap),
        equals(p, value),
    ]
    return join(dict.fromkeys(stages), " ⇒ ")


def _height(lines: Lines, k: int, at: Q) -> Math:
    """8·1/2 − 3 = 1"""
    slope, start = lines.slope(k), lines.ends[k][1]
    if not slope:
        return join([start])
    sign = " − " if start < 0 else " + "
    rest: list[Piece] = [sign, abs(start)] if start else []
    return join([slope, "·", factor(at), *rest, " = ", lines.height(k, at)])


def _crossing_worked(step: Crossing) -> tuple[Math, Math]:
    lines, at = step.lines, step.probability
    one, other = (lines.ends[k] for k in step.pair)
    solved = _equated(one, other, PROBABILITY[lines.player], at)
    return solved, equals("v", _height(lines, step.pair[0], at))


@explain_step.register
def _crossing(step: Crossing, view: View) -> Iterator[Block]:
    lines = step.lines
    yield Paragraph((say.ENVELOPE[lines.player](), " ", say.MEET(**_pair(step))))
    yield Formulas(_crossing_worked(step))
    others = [k for k in lines.ends if k not in step.pair]
    if others:
        heights = [(_label(lines, k), ": ", _height(lines, k, step.probability)) for k in others]
        yield Paragraph(say.OTHERS[lines.player](heights=separated(heights, "; ")))


def _opponent_worked(step: OpponentMix) -> list[Math]:
    p, (one, other) = PROBABILITY[1 - step.crossing.lines.player], step.payoffs
    return [
        equals(_weighted(one, p), _weighted(other, p)),
        _equated(one, other, p, step.probability),
    ]


@explain_step.register
def _opponent(step: OpponentMix, view: View) -> Iterator[Block]:
    lines = step.crossing.lines
    who, p = PLAYER[1 - lines.player](), PROBABILITY[1 - lines.player]
    yield Heading(say.OPPONENT[lines.player]())
    yield Paragraph(say.EQUALISES(player=who, p=p, **_pair(step.crossing), **_own(lines)))
    yield from (Formulas([stage]) for stage in _opponent_worked(step))


def _why_not(crossing: Crossing) -> Text:
    lines, at = crossing.lines, crossing.probability
    if not crossing.turns:
        one, other = map(lines.slope, crossing.pair)
        return say.SAME_DIRECTION(one=one, other=other)
    reply = lines.reply(at)
    return say.OFF_ENVELOPE(
        p=PROBABILITY[lines.player],
        at=at,
        height=crossing.value,
        line=_label(lines, reply),
        other=lines.height(reply, at),
    )


@pose.register
def _which(choice: WhichCrossing, view: View) -> Question:
    lines, best = choice.lines, choice.crossings[choice.default]

    def objection(answer: Answer) -> Text:
        return _why_not(choice.crossings[str(answer)])

    return Question(
        scene=list(_line_formulas(lines)),
        prompt=say.ASK_CROSSING[lines.player](),
        hints=[
            say.HINT_CROSSING[lines.player](),
            say.LOOK_CROSSING(p=PROBABILITY[lines.player], at=best.probability),
            say.TAKE(**_pair(best)),
        ],
        why=say.WHY_CROSSING(),
        objection=objection,
        label=lambda key: separated(_pair(choice.crossings[key]).values()),
        seen=True,
    )


@drills.register
def _crossing_drill(step: Crossing, view: View) -> Sequence[Drill]:
    p, (solved, value) = PROBABILITY[step.lines.player], _crossing_worked(step)
    blanks = [Blank(p, step.probability, solved), Blank(Name("v"), step.value, value)]
    return [
        Drill(say.DRILL_CROSSING(p=p, **_pair(step)), blanks, before=True, rule=say.RULE_CROSSING())
    ]


@drills.register
def _opponent_drill(step: OpponentMix, view: View) -> Sequence[Drill]:
    player = 1 - step.crossing.lines.player
    p = PROBABILITY[player]
    prompt = say.DRILL_OPPONENT(player=PLAYER[player](), p=p, **_pair(step.crossing))
    return [
        Drill(
            prompt,
            [Blank(p, step.probability, _opponent_worked(step)[-1])],
            before=True,
            rule=say.RULE_OPPONENT(),
        )
    ]
