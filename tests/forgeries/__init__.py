"""False results for each verifier, with the fault that it must find in them."""

from forgeries import analysis, linear, networks, nonlinear, planning, searches, transport  # noqa: F401
from forgeries.tools import FORGERIES, Like, named

__all__ = ["FORGERIES", "Like", "named"]
