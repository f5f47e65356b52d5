"""What PERT adds: the slack of events, the variance, a deadline's probability and a date."""

from collections.abc import Iterator
from math import isqrt

from sympy import sqrt

from tutor.core.numbers import Q
from tutor.document.blocks import Block, Cell, Heading, Paragraph
from tutor.document.decimals import shown
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, Name, equals, fraction, join, power, root
from tutor.document.symbolic import approximation, decimal, to_expr
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.projects.explanation.notation import number, path_text, signed
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.schedule import Schedule
from tutor.topics.projects.steps import EventSlack, Risk

_MOST_TERMS, _MOST_DIGITS = 12, 12


def slack_sum(schedule: Schedule, event: int) -> Math:
    project, early, late = schedule.project, schedule.earliest[event], schedule.latest[event]
    return equals(signed(project, late, "−", early), number(project, late - early))


@explain_step.register
def _event_slack(step: EventSlack, view: View) -> Iterator[Block]:
    schedule, events = step.schedule, step.schedule.network.nodes
    yield Heading(say.SLACK_TITLE())
    yield Paragraph(say.SLACK_RULE())
    rows: list[list[Cell]] = [[event, slack_sum(schedule, k)] for k, event in enumerate(events)]
    yield listing([say.EVENT(), say.SLACK()], rows)


def exact_percent(probability: Q) -> Math:
    return join([shown(100 * probability, True), " %"])


def date_text(risk: Risk) -> Math:
    if not risk.variance:
        return number(risk.schedule.project, risk.schedule.duration)
    date = risk.date or 0.0
    digits = len(f"{abs(date):.0f}") + 2
    return join(["≈ ", decimal(date, min(digits, _MOST_DIGITS))])


def percent(probability: float) -> Text:
    """Rounding must not make a risk look like a certainty."""
    if not 0.0001 <= probability <= 0.9999:
        return join(
            ["< ", decimal(0.01), " %"] if probability < 0.5 else ["> ", decimal(99.99), " %"]
        )
    return join(["≈ ", decimal(round(100 * probability, 2)), " %"])


def deviation(variance: Q) -> Math:
    """σ = √(34/9) ≈ 1.944"""
    top, bottom = (isqrt(int(part)) for part in (variance.numerator, variance.denominator))
    if Q(top, bottom) ** 2 == variance:
        return equals("σ", Q(top, bottom))
    return join([equals("σ", root(variance)), " ", approximation(sqrt(to_expr(variance), False))])


@explain_step.register
def _risk(risk: Risk, view: View) -> Iterator[Block]:
    schedule, project = risk.schedule, risk.schedule.project
    yield Heading(say.RISK_TITLE())
    if schedule.path_count > 1:
        yield Paragraph(say.MOST_UNCERTAIN())
    terms = [activity.variance for activity in risk.path]
    sums = [join(terms, " + ")] if 1 < len(terms) <= _MOST_TERMS else []
    variance = join([power(Name("σ"), 2), *sums, risk.variance], " = ")
    yield Paragraph(
        say.VARIANCES_ADD(path=path_text(risk.path), sum=variance, sigma=deviation(risk.variance))
    )
    if risk.confidence is not None and risk.variance:
        mean, z = number(project, schedule.duration), decimal(risk.quantile or 0.0, 7)
        date = join([mean, " + ", Name("z"), "·", root(risk.variance), " ", date_text(risk)])
        yield Paragraph(say.QUANTILE(p=exact_percent(risk.confidence), z=z, date=date))
    if project.deadline is None and risk.confidence is None:
        yield Paragraph(say.NO_DEADLINE())
    elif project.deadline is not None and risk.score is not None and risk.probability is not None:
        margin = signed(project, project.deadline, "−", schedule.duration)
        z = join([equals("z", fraction(margin, Name("σ"))), " ≈ ", decimal(risk.score, 4)])
        yield Paragraph(say.NORMAL(z=z, probability=percent(risk.probability)))
