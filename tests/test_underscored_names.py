"""A user's y_1 and an added y1 are two variables, in the JSON and in print."""

import pytest

from tutor.document.maths import name
from tutor.topics.linear.naming import series


@pytest.mark.parametrize("stems", ["stuvw", "yawv", "uxvw", "ghk"])
def test_an_added_variable_keeps_its_released_name_and_prints_apart(stems):
    own = f"{stems[0]}_1"
    added = next(series(stems, {own}))
    assert added == f"{stems[0]}1"
    assert name(added) != name(own)


def test_other_letters_get_their_subscript():
    assert name("x_1") == name("x1")
