"""The source writes out its conditions: no `[x] * flag`, and no conditional inside another."""

import ast
from pathlib import Path

import pytest

import tutor

ARITHMETIC = (ast.Add, ast.Sub, ast.Mult)
PREDICATES = {"all", "any", "bool", "endswith", "isinstance", "startswith"}


def is_boolean(node):
    """As far as that shows without types."""
    match node:
        case ast.Compare() | ast.UnaryOp(op=ast.Not()):
            return True
        case ast.BoolOp(values=values):
            return is_boolean(values[-1])
        case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)):
            return name in PREDICATES
    return False


def is_riddle(node):
    match node:
        case ast.IfExp():
            return sum(isinstance(inner, ast.IfExp) for inner in ast.walk(node)) > 1
        case ast.BinOp(left, op, right) | ast.AugAssign(left, op, right):
            return isinstance(op, ARITHMETIC) and (is_boolean(left) or is_boolean(right))
        case ast.Subscript(slice=index):
            return is_boolean(index)
    return False


def riddles(source):
    return sorted({node.lineno for node in ast.walk(ast.parse(source)) if is_riddle(node)})


@pytest.mark.parametrize(
    "line",
    ["[x] * bool(y)", "n += a == b", "3 + (not a)", "pair[a > b]", "a if b else c if d else e"],
)
def test_a_riddle_is_found(line):
    assert riddles(line) == [1]


def test_the_source_has_no_arithmetic_on_booleans_and_no_nested_conditionals():
    root = Path(tutor.__file__).parent
    found = [
        f"{path.relative_to(root)}:{line}"
        for path in sorted(root.rglob("*.py"))
        for line in riddles(path.read_text("utf-8"))
    ]
    assert not found, "\n".join(found)
