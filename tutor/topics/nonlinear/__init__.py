"""Nonlinear problems: the Kuhn-Tucker conditions, Wolfe's method and the iterative methods."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _nonlinear() -> "Topic[Any]":
    from tutor.topics.nonlinear.topic import NONLINEAR

    return NONLINEAR


PACKAGE = Package(
    "nonlinear",
    kinds=(Kind("nonlinear", _nonlinear, generators=("nonlinear",)),),
    flags=(
        Flag("start", 'Nonlinear: the first iterate, as "1, 1/2".', "START"),
        Flag("point", "Nonlinear: test the Kuhn-Tucker conditions there.", "POINT"),
        Flag("tolerance", "Nonlinear: when an iteration stops. Default: 1e-6.", "EPS"),
        Flag(
            "signs",
            "Kuhn-Tucker: x >= 0 has a multiplier (explicit, the default) or none (implicit).",
            "FORM",
        ),
        Flag("mu", "Penalty and barrier: the first weight. Default: 1.", "N"),
        Flag("growth", "Penalty and barrier: the weight's factor per round. Default: 10.", "N"),
        Flag("power", "Penalty: the power of a violation, 1 to 6. Default: 2.", "P"),
        Flag(
            "with", "Nonlinear: equality, circle or maximum.", "FEATURE", "several", ("generate",)
        ),
    ),
)
