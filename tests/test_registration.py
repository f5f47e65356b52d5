"""A topic imports the explanations and questions that it needs, with no help from another.

In one process an earlier test would have registered them, so each kind gets a process of its own.
"""

import re
import subprocess
import sys

import pytest
from internals import examples, kinds, methods

import tutor
from tutor.topics.linear.further_methods import METHODS

SCRIPT = """
import sys
import tutor
from tutor.api import _task
from tutor.document.explain import View
from tutor.teaching.interactive.dialogue import Dialogue

finished = 0
for example, method in (pair.split(":") for pair in sys.argv[1:]):
    try:
        dialogue = Dialogue(_task(example, {"method": method, "limit": 6}), View(), "en", print, str)
        list(dialogue.begin())
        while dialogue.prompt:
            list(dialogue.reply(""))
        finished += 1
    except tutor.InputError:
        pass  # the method does not apply to this example
print(finished)
"""


@pytest.mark.parametrize("kind", kinds())
@pytest.mark.slow
def test_a_kind_is_explained_in_a_fresh_process(kind):
    names = [name for name in examples() if tutor.load(name).kind == kind][:8]
    pairs = [f"{name}:{method}" for name in names for method in methods(kind)["solve"]]
    run = subprocess.run([sys.executable, "-c", SCRIPT, *pairs], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    assert int(run.stdout) >= len(methods(kind)["solve"])


def test_a_textbook_run_imports_no_other_method():
    script = "import sys, tutor; tutor.explain('first'); print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert "linear.simplex" in run.stdout
    assert not re.search(r"linear\.(interior|bounded|marking|reading\.documents)", run.stdout)


def test_the_names_of_the_further_methods_are_all_listed():
    assert methods("linear")["solve"][-len(METHODS) :] == list(METHODS)
