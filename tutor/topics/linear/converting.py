"""The command `convert`, for any kind that can be written as a linear problem."""

from collections.abc import Callable
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.framework.method import Method, Methods
from tutor.framework.topic import P
from tutor.topics.linear.problem import LinearProblem


def converting(as_linear: Callable[[P], LinearProblem]) -> Callable[[], Methods[P]]:
    def methods() -> Methods[P]:
        from tutor.topics.linear.convert import Converted, convert, verify
        from tutor.topics.linear.convert.messages import AS_LINEAR
        from tutor.topics.linear.options import ConvertOptions

        def run(problem: P, options: ConvertOptions, budget: Budget) -> Working[Converted]:
            result = yield from convert(as_linear(problem), options, budget)
            return replace(result, kind=problem.kind)

        return {"auto": Method(run, verify, AS_LINEAR, ConvertOptions, always_shown=True)}

    return methods
