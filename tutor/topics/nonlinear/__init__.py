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
            "with", "Nonlinear: equality, circle or maximum.", "FEATURE", "several", ("generate",)
        ),
    ),
)
