"""A budget for side calculations."""

from tutor.core.limits import Budget


class Clock(Budget):
    """Obeys the time limit of a run, and spends nothing of its `--limit`."""

    def __init__(self, budget: Budget) -> None:
        super().__init__(progress=lambda count: budget.check_time())
