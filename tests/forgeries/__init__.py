"""False results for each verifier, with the fault that it must find in them."""

from forgeries import (  # noqa: F401
    analysis,
    graphs,
    linear,
    networks,
    nonlinear,
    planning,
    searches,
    transport,
)
from forgeries.tools import FORGERIES, Like, named

__all__ = ["FORGERIES", "Like", "named"]
