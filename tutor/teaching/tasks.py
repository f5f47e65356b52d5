"""A task as a sheet names it, such as `solve` or `dual`, made ready to run."""

from collections.abc import Collection
from dataclasses import replace

from tutor.core.errors import unknown
from tutor.core.options import Options
from tutor.document.explain import View
from tutor.document.text import Text
from tutor.framework.topic import Problem
from tutor.library import catalog
from tutor.library.running import Task, prepare
from tutor.teaching.sheets import messages as say


def posed_task(
    name: str, problem: Problem, options: Options, view: View = View()
) -> tuple[Text, Task]:
    """The task gets those of the exercise's options that its command takes."""
    topic = catalog.topic(problem.kind)
    if topic.relax and options.settings.get("relax"):
        problem = topic.relax(problem)
        topic = catalog.topic(problem.kind)
    wording: Text = ""
    if name == "solve":
        options = replace(options, command="solve")
    elif name in topic.tasks():
        posed = topic.tasks()[name]
        method = options.method if options.method in topic.methods_of(posed.command) else "auto"
        options = replace(options, command=posed.command, method=method, path="")
        wording, options = posed.pose(problem, options)
    else:
        raise unknown(say.A_TASK(kind=problem.kind), name, ["solve", *topic.tasks()])
    if topic.default and (options.command, options.method) == ("solve", "auto"):
        options = replace(options, method=topic.default(problem))
    methods = topic.methods_of(options.command)
    takes = methods.get(options.method, next(iter(methods.values()))).takes
    task = prepare(
        problem,
        replace(options, settings={k: v for k, v in options.settings.items() if k in takes}),
        view,
    )
    return wording, task


def refuse_unused(name: str, problem: Problem, options: Options, given: Collection[str]) -> None:
    """An option that the user has `given` must apply to the task."""
    task = posed_task(name, problem, options)[1]
    unused = {key: options.settings[key] for key in given if key not in task.options.settings}
    if catalog.topic(problem.kind).relax:
        unused.pop("relax", None)
    prepare(task.problem, replace(task.options, settings=unused))
