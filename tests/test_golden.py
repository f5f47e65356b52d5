"""The printed text, letter for letter. `make golden` renews the files in tests/golden."""

import shlex

import pytest
from internals import kinds, methods
from printed.golden import FOLDER, assert_golden
from printed.student import typed_lines

import tutor

LANGUAGES = ("en", "de")
# The example for each method of each kind.
EXAMPLES = {
    "linear": {
        "primal": "first", "two-phase": "two-phase", "big-m": "add-variable", "dual": "dual-simplex",
        "revised": "machines", "graphical": "production", "vertices": "add-constraint",
        "fourier-motzkin": "ice-cream", "auxiliary": "auxiliary", "bounded": "upper-bounds",
        "interior-point": "central-path",
    },
    "integer": {"gomory": "gomory", "branch-and-bound": "mixed-integer"},
    "transport": {
        "modi": "transport-shortage", "stepping-stone": "transport", "simplex": "transport",
        "start-only": "transport-degenerate",
    },
    "assignment": {
        "hungarian": "assignment", "greedy": "assignment-relay", "modi": "assignment-relay",
        "stepping-stone": "assignment-none",
    },
    "multi-transport": dict.fromkeys(("decomposition", "simplex", "start-only"), "multi-transport"),
    "flow": {"network-simplex": "flow", "simplex": "flow-negative-cycle"},
    "max-flow": dict.fromkeys(("augmenting-paths", "simplex"), "max-flow"),
    "shortest-path": {
        "dijkstra": "shortest-path", "bellman-ford": "shortest-path-negative",
        "floyd": "shortest-path-negative",
    },
    "spanning-tree": dict.fromkeys(("kruskal", "prim"), "spanning-tree"),
    "game": {"simplex": "game", "graphical": "game-two-rows"},
    "knapsack": dict.fromkeys(("branch-and-bound", "best-first", "greedy", "dynamic"), "knapsack-hike"),
    "tsp": {
        "branch-and-bound": "tsp-subtours", "nearest-neighbor": "tsp-one-way",
        "2-opt": "tsp-crossing", "3-opt": "tsp-one-way", "or-opt": "tsp-crossing",
    },
    "vrp": {"savings": "vrp-deliveries", "sweep": "vrp-sweep"},
    "project": {
        "cpm": "project-workshop", "pert": "project-pert", "mpm": "project-mpm",
        "crashing": "project-crashing",
    },
    "stages": {"bellman": "stages-route"},
    "allocation": {"bellman": "allocation-sales"},
    "lot-sizing": dict.fromkeys(("wagner-whitin", "bellman"), "lot-sizing-three"),
    "eoq": {"harris-wilson": "eoq-backorders"},
    "nonlinear": {
        "kkt": "nonlinear-disc", "wolfe": "nonlinear-quadratic", "gradient": "nonlinear-zigzag",
        "newton": "nonlinear-valley", "zoutendijk": "nonlinear-utility",
        "penalty": "nonlinear-quadratic", "barrier": "nonlinear-disc",
    },
}  # fmt: skip
OTHER_NAMES = {"auto", "u-v"}  # for methods above
METHODS = {
    f"{kind}-{method}": (example, method)
    for kind, examples in EXAMPLES.items()
    for method, example in examples.items()
}
COMMANDS = {
    **{name: f"solve {example} --method {method}" for name, (example, method) in METHODS.items()},
    **{
        f"style-{style}": f"solve two-phase --style {style}"
        for style in ("stacked", "extended", "condensed", "dictionary")
    },
    **{
        f"style-{style}": f"solve two-phase --style {style}"
        for style in ("hillier", "taha", "zj-cj", "bertsimas", "vanderbei", "a-level")
    },
    **{
        f"style-{style}-big-m": f"solve add-variable --method big-m --style {style}"
        for style in ("winston", "cj-zj")
    },
    "style-taha-dual": "solve dual-simplex --method dual --style taha",
    "style-cj-zj-sensitivity": "sensitivity production --style cj-zj",
    "style-a-level-gomory": "solve gomory --method gomory --style a-level",
    "style-extended-big-m": "solve add-variable --method big-m --style extended --z-column",
    "style-dictionary-big-m": "solve add-variable --method big-m --style dictionary",
    "transport-vogel": "solve transport-profit --start vogel",
    "transport-least-cost": "solve transport-degenerate --start least-cost --method start-only",
    "shortest-path-cycle": "solve shortest-path-cycle",
    "game-saddle": "solve game-saddle",
    "game-pair": "solve game --against rows:0,1/2,1/2 --against 1/3,2/3",
    "lot-sizing-prices": "solve lot-sizing-prices",
    "vrp-windows": "solve vrp-windows",
    "vrp-fleet": "solve vrp-windows --method sweep --improve interchange",
    "dual-transport": "dual transport",
    "dual-assignment": "dual assignment-relay",
    "project-date": "solve project-pert --probability 0.9",
    "project-events": "solve project-events",
    "eoq-lead-time": "solve eoq-lead-time",
    "convert": "convert free-variable --to canonical",
    "dual": "dual machines",
    "dual-claims": "dual first --point x1=0,x2=10 --bound 0,24,0",
    "sensitivity": "sensitivity production",
    "whatif-rhs": "whatif first --rhs c3=110",
    "whatif-cost": "whatif first --cost x1=30",
    "whatif-constraint": "whatif first --add-constraint 'x1 + 2 x2 <= 16'",
    "whatif-variable": "whatif add-variable --method dual --add-variable 'x5: cost=8, c1=1, c2=2'",
    "parametric-rhs": "parametric production --rhs c1=1",
    "parametric-cost": "parametric first --cost x1=1",
}
WORK = sorted(path.name for path in (FOLDER / "work").iterdir())


def test_every_method_has_its_example():
    for kind in kinds():
        assert EXAMPLES[kind].keys() == set(methods(kind)["solve"]) - OTHER_NAMES


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", COMMANDS)
def test_steps(cli, name, language):
    command = f"{COMMANDS[name]} --steps --lang {language}"
    text = cli(*shlex.split(command)).stdout
    assert_golden(f"steps/{name}.{language}.txt", f"$ lp-tutor {command}\n{text}")


@pytest.mark.parametrize("name", METHODS)
def test_drill(cli, name):
    example, method = METHODS[name]
    typed = typed_lines(tutor.load(example), method=method)
    text = cli("solve", example, "--method", method, "--drill", input=typed).stdout
    assert "neither an answer" not in text
    assert_golden(f"drill/{name}.txt", text)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", WORK)
def test_check(cli, write, name, language):
    """A file's first line holds the problem and the options that it is marked with."""
    first, work = (FOLDER / "work" / name).read_text("utf-8").split("\n", 1)
    problem, *options = first.removeprefix("#").split()
    status = 0 if "right" in name else 1
    result = cli("check", problem, write(name, work), *options, "--lang", language, status=status)
    assert_golden(f"check/{name.removesuffix('.txt')}.{language}.txt", result.stdout)
