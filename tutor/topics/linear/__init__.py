"""Linear problems and the simplex method."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic

_PIVOTING = ("solve", "dual", "sensitivity", "whatif", "parametric", "check")
_CHANGES = ("whatif", "parametric")


def _linear() -> "Topic[Any]":
    from tutor.topics.linear.topic import LINEAR

    return LINEAR


PACKAGE = Package(
    "linear",
    kinds=(
        Kind(
            "linear",
            _linear,
            generators=("simplex", "dual-simplex"),
            in_tables=True,
            endings=(".lp", ".mps"),
            signature=r"(?m)^ROWS[ \t]*$",
        ),
    ),
    flags=(
        Flag(
            "rule",
            "The pivot rule: dantzig (default), bland, greatest-improvement or lexicographic.",
            "RULE",
            commands=_PIVOTING,
            common=True,
        ),
        Flag("order", "The order of Fourier-Motzkin's eliminations, as x2,x1.", "NAMES"),
        Flag("tolerance", "Interior point: the gap at which to stop.", "EPS"),
        Flag(
            "to",
            "max, normal, canonical; or a file: lp, mps, mps-min (for GLPK).",
            "TARGET",
            commands=("convert",),
        ),
        Flag(
            "point", 'Test a claimed optimum, as "x1=4, x2=8".', "POINT", commands=("dual", "solve")
        ),
        Flag(
            "bound",
            'Show the bound that multipliers prove, as "1/4, 0, 34/60".',
            "NUMBERS",
            commands=("dual",),
        ),
        Flag(
            "rhs",
            "A right-hand side's new value, or its rate in λ, as c1=90.",
            "NAME=N",
            "several",
            _CHANGES,
        ),
        Flag(
            "cost", "A cost's new value, or its rate in λ, as x1=15.", "NAME=N", "several", _CHANGES
        ),
        Flag("add_constraint", 'As "x1 + 2 x2 <= 8".', "ROW", "several", ("whatif",)),
        Flag("add_variable", 'As "x5: cost=8, c1=1, c2=2".', "COLUMN", "several", ("whatif",)),
        Flag("variables", "How many variables.", "N", commands=("generate",)),
        Flag("constraints", "How many constraints.", "N", commands=("generate",)),
        Flag("pivots", "Exactly this many pivots in all.", "N", commands=("generate",)),
        Flag(
            "max_denominator",
            "The largest denominator in any tableau. Default: 12.",
            "N",
            commands=("generate",),
        ),
        Flag("max_number", "The largest number in the problem.", "N", commands=("generate",)),
        Flag(
            "with",
            "What the problem should show. For the simplex: degenerate, many-optima, "
            "unbounded, infeasible, two-phase, equality, free-variable.",
            "FEATURE",
            "several",
            ("generate",),
        ),
        Flag(
            "story",
            "Word it as an application; production, diet or blending may follow.",
            takes="nothing",
            commands=("generate",),
        ),
    ),
)
