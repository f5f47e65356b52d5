"""Numbers with M or ε as maths."""

from tutor.core.amounts import Cost, as_amount
from tutor.document.maths import Math, Name, factor, linear


def amount_math(value: Cost, m_first: bool = False) -> Math:
    amount = as_amount(value)
    number, m = (amount.number, None), (amount.m, Name("M"))
    return linear([*((m, number) if m_first else (number, m)), (amount.epsilons, Name("ε"))])


def cost_math(cost: Cost) -> Math:
    """A tableau has 20 − 9M, but the cost of a route reads M − 3."""
    return amount_math(cost, m_first=True)


def cost_factor(cost: Cost) -> Math:
    return factor(cost_math(cost))


def compact(math: Math) -> str:
    """As JSON has it."""
    return str(math).replace(" ", "").replace("−", "-")


def cost_text(cost: Cost) -> str:
    return compact(cost_math(cost))
