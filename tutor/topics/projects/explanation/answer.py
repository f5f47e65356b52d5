"""The answer: duration, critical paths, times and floats, and the Gantt chart."""

from collections.abc import Iterator

from tutor.document.blocks import Block, Cell, Paragraph, Table
from tutor.document.decimals import in_answer
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import with_decimal
from tutor.topics.projects.explanation.notation import number, path_text
from tutor.topics.projects.explanation.risk import date_text, deviation, exact_percent, percent
from tutor.topics.projects.figure import gantt_chart
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.schedule import Schedule
from tutor.topics.projects.steps import TIMES, ProjectResult, Risk

_MOST_PATHS, _MOST_NAMES = 20, 400  # in all the paths that are printed


@explain_step.register
def _result(result: ProjectResult, view: View) -> Iterator[Block]:
    schedule, project = result.schedule, result.schedule.project
    yield from answer_heading(result)
    phrase = say.TAKES_EXPECTED if project.has_estimates else say.TAKES
    yield Paragraph(phrase(duration=in_answer(schedule.duration, project.decimals)), "answer")
    yield from _paths(result)
    yield from _risk(result.risk) if result.risk else _deadline(schedule)
    if project.has_crash_data:
        yield Paragraph(say.NORMAL_DURATIONS(), "note")
    yield _table(schedule)
    yield Paragraph(say.KEY(), "quiet")
    if chart := gantt_chart(schedule):
        yield chart
    yield Paragraph(say.VERIFIED(), "good")


def _paths(result: ProjectResult) -> Iterator[Block]:
    count = result.schedule.path_count
    if count == 1:
        yield Paragraph(say.ONE_PATH(path=path_text(result.paths[0])))
        return
    room = max(1, min(_MOST_PATHS, _MOST_NAMES // len(result.paths[0])))
    if count <= room:
        yield Paragraph(say.PATHS(count=count))
    else:
        digits = str(count)
        many = count if len(digits) < 16 else say.HUGE(exponent=len(digits) - 1)
        yield Paragraph(say.FIRST_PATHS(count=many, shown=room))
    yield from (Paragraph(path_text(path)) for path in result.paths[:room])


def _deadline(schedule: Schedule) -> Iterator[Block]:
    project = schedule.project
    if project.deadline is not None:
        margin = project.deadline - schedule.duration
        met = say.MET if margin else say.JUST_MET
        phrase = say.MISSED if margin < 0 else met
        deadline = number(project, project.deadline)
        yield Paragraph(phrase(deadline=deadline, margin=number(project, abs(margin))))


def _risk(risk: Risk) -> Iterator[Block]:
    project = risk.schedule.project
    yield Paragraph(
        say.SPREAD(variance=with_decimal(risk.variance), sigma=deviation(risk.variance))
    )
    if not risk.variance:
        yield from _deadline(risk.schedule)
    elif project.deadline is not None and risk.probability is not None:
        deadline = number(project, project.deadline)
        yield Paragraph(say.CHANCE(deadline=deadline, p=percent(risk.probability)), "answer")
    if risk.confidence is not None:
        phrase = say.DATE if risk.variance else say.CERTAIN_DATE
        yield Paragraph(phrase(p=exact_percent(risk.confidence), date=date_text(risk)), "answer")
    if project.has_estimates:
        yield Paragraph(say.CAVEAT(), "note")


def _table(schedule: Schedule) -> Table:
    project = schedule.project
    rows: list[list[Cell]] = [[say.ACTIVITY(), "D", *(head() for head in say.TIME_HEADS), ""]]
    for name, times in schedule.times.items():
        values = [times.activity.duration, *(getattr(times, key) for key in TIMES)]
        mark = say.CRITICAL() if times.critical else ""
        rows.append([name, *(number(project, value) for value in values), mark])
    return Table(rows, column_rules=(1, 2, 4, 6, 9), left=(0, 9))
