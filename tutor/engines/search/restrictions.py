"""A condition on one variable, as a student types it."""

import re

from tutor.engines.search import messages as say
from tutor.engines.search.steps import Restriction
from tutor.framework.forms.numbers import read_number
from tutor.framework.forms.words import Lookup, Unreadable, typeable

_RELATIONS = {"<=": "<=", "=<": "<=", ">=": ">=", "=>": ">=", "==": "=", "=": "="}


def read_restriction(text: str, variables: Lookup[str], example: str) -> Restriction:
    parts = re.split(f"({'|'.join(_RELATIONS)})", typeable(text))
    if len(parts) != 3:
        raise Unreadable(say.FORM_NO_RESTRICTION(found=text[:40], example=example))
    return Restriction(variables.one(parts[0]), _RELATIONS[parts[1]], read_number(parts[2]).value)
