"""Each verifier refuses forged results and certificates, and for the right reason."""

import ast
import traceback
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from forgeries import FORGERIES, Like, named
from helpers import prose
from internals import VerificationError, certificate, kinds, marking, task, verify
from printed.problems import load

import tutor


@cache
def solved(problem, options):
    work = task(load(problem), **ast.literal_eval(options))
    return work, work.result()


def refusal(forgery):
    work, result = solved(forgery.problem, repr(forgery.options))
    changes = {key: new(result) if callable(new) else new for key, new in forgery.changes.items()}
    verify(work, result)
    with pytest.raises(VerificationError, match=forgery.fault) as caught:
        verify(work, replace(result, **changes))
    return caught.value


def refusal_of_a_marking():
    Path("work.txt").write_text("40 10 -\n- 30 40\nz = 830\n")
    work, marks = task("transport", command="check"), marking(tutor.load("transport"), "work.txt")
    unjust = Like(marks.mistakes[0], found="840")
    with pytest.raises(VerificationError, match="marked wrong") as caught:
        verify(work, Like(marks, mistakes=[unjust]))
    return caught.value


@pytest.mark.parametrize("forgery", FORGERIES, ids=lambda f: f"{f.problem.split()[0]}: {f.fault}")
def test_a_forged_result_is_refused(forgery):
    refusal(forgery)


def test_every_kind_has_forgeries():
    assert {load(problem).kind for problem in {f.problem for f in FORGERIES}} == set(kinds())


def demands():
    """File and line of each `require` and `present` in a verifier."""
    for path in Path(tutor.__file__).parent.rglob("*.py"):
        source = path.read_text("utf-8")
        if "require(" not in source:
            continue
        functions = (
            node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)
        )
        for function in (f for f in functions if "verif" in path.stem + f.name):
            for call in (node for node in ast.walk(function) if isinstance(node, ast.Call)):
                if ast.unparse(call.func) in ("require", "present"):
                    yield str(path), call.lineno


def test_every_demand_of_a_verifier_trips_on_some_forgery():
    errors = [*map(refusal, FORGERIES), refusal_of_a_marking()]
    callers = (traceback.extract_tb(error.__traceback__)[-2] for error in errors)
    tripped, wanted = {(frame.filename, frame.lineno) for frame in callers}, set(demands())
    assert len(wanted) > 100
    assert wanted - tripped == set()


@pytest.mark.parametrize("example", ["gomory", "knapsack-hike", "tsp-subtours"])
def test_an_optimum_without_a_certificate_says_so(cli, example):
    """No short proof exists for these, so their verifiers cannot refuse every worse solution."""
    text = prose(cli("solve", example).stdout)
    assert "That none is better rests on the working" in text and "Certificate" not in text


def test_an_answer_that_fails_its_check_is_not_shown(cli, monkeypatch):
    monkeypatch.setattr(certificate, "by_constraint", lambda form, y: named("c", 1, 1, 1))
    result = cli("solve", "first", status=70)
    assert result.stdout == ""
    assert "independent check" in result.stderr
