"""The form of a project: its table, then its duration and its critical paths."""

from math import erfc, sqrt

from tutor.core.numbers import Q, total
from tutor.framework.forms import messages as say_form
from tutor.framework.forms.numbers import (
    exact,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import YES_OR_NO, Lookup
from tutor.topics.projects.crashing.answers import crash_form
from tutor.topics.projects.crashing.steps import CrashResult
from tutor.topics.projects.marking import OwnSchedule, ask_times
from tutor.topics.projects.messages import form as say
from tutor.topics.projects.problem import Project
from tutor.topics.projects.steps import ProjectResult, Risk

_MOST_PATHS = 10  # of more than these, any will do
_TABLE_ERROR = 0.005  # of a probability that is looked up with z to two places


def form(paper: Paper, model: ModelSolution[Project]) -> None:
    if isinstance(model.result, CrashResult):
        crash_form(paper, model.result)
        return
    project, result = model.problem, model.last(ProjectResult)
    own = ask_times(paper, result.schedule)
    paper.step(say.DURATION())
    duration = paper.line(say.DURATION()).number(
        result.schedule.duration, [own.end], say.LAST_FINISH()
    )
    _ask_paths(paper, result, own)
    if result.risk:
        _ask_risk(paper, result, own, duration)
    elif project.deadline is not None:
        paper.step(say.DEADLINE())
        met = result.schedule.duration <= project.deadline
        field = paper.line(say.DEADLINE())
        right = say_form.YES_OR_NO[met]()
        if field.read(YES_OR_NO.one, right) not in (None, met, duration <= project.deadline):
            field.wrong(
                right, say.COMPARED(duration=duration, deadline=project.deadline), "outcome"
            )


def _ask_paths(paper: Paper, result: ProjectResult, own: OwnSchedule) -> None:
    schedule = result.schedule
    names = Lookup((name, name) for name in schedule.times)
    true = [[activity.name for activity in path] for path in result.paths]
    paper.step(say.PATHS())
    paper.help(say.PATHS_HELP())
    field = paper.line(say.PATHS())
    solved = "; ".join(" -> ".join(path) for path in true[:_MOST_PATHS])
    typed = field.read(lambda text: [p for p in map(names.several, text.split(";")) if p], solved)
    for path in typed or ():
        if path in true or (len(true) < schedule.path_count and own.is_critical(path)):
            continue
        slack = [name for name in path if not schedule.times[name].critical]
        why = say.NO_LONGEST_PATH(path=" → ".join(path))
        if slack:
            why = say.HAS_FLOAT(name=slack[0], float=schedule.times[slack[0]].total_float)
        if paper.slipped and not paper.current.mistakes and own.is_critical(path) and own.differs:
            paper.remark(say_form.FOLLOWS_FROM_SLIP(what=(say.PATHS(), ": ", why)))
        else:
            field.wrong(solved, why, "rule")
            return
    if (
        typed
        and schedule.path_count <= _MOST_PATHS
        and not own.differs
        and any(p not in typed for p in true)
    ):
        paper.lacks(say.MORE_PATHS())


def _ask_risk(paper: Paper, result: ProjectResult, own: OwnSchedule, duration: Q) -> None:
    """Of several critical paths, any may give the variance."""
    risk, deadline = result.risk, result.schedule.project.deadline
    assert risk
    paper.step(say.VARIANCE())
    paths = [risk.path, *result.paths]
    sums = [total(own.variances[a.name] for a in path) for path in paths]
    sums.append(total(own.variances[name] for name in own.critical))
    how = say.SUM_ALONG(path=" → ".join(activity.name for activity in risk.path))
    variance = paper.line(say.VARIANCE()).number(
        risk.variance, sums if own.differs else sums[:-1], how
    )
    if risk.date is not None:
        _ask_date(paper, risk, duration, variance)
    if deadline is None or risk.probability is None:
        return
    paper.step(say.PROBABILITY())
    field = paper.line(say.PROBABILITY())
    right = [risk.probability]
    if variance > 0:
        score = max(min((deadline - duration) / exact(sqrt(float(variance))), Q(40)), Q(-40))
        right.insert(0, erfc(-float(score) / sqrt(2)) / 2)
    typed = field.typed(risk.probability)
    if typed and not any(
        typed.means(p) or abs(typed.value - exact(p)) < exact(_TABLE_ERROR) for p in right
    ):
        field.miscalculated(typed, right[0])


def _ask_date(paper: Paper, risk: Risk, duration: Q, variance: Q) -> None:
    """A table gives z to two places."""
    assert risk.date is not None and risk.quantile is not None
    paper.step(say.DATE())
    field, sigma = paper.line(say.DATE()), sqrt(abs(float(variance)))
    own = float(duration) + risk.quantile * sigma
    typed, margin = field.typed(risk.date), exact(2 * _TABLE_ERROR * sigma)
    if typed and not any(
        abs(typed.value - exact(date)) < margin + typed.margin or typed.means(date)
        for date in (own, risk.date)
    ):
        field.miscalculated(typed, own)
