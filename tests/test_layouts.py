"""Layouts from the outside: the `[layout]` table, the names, paths, sheets and templates."""

import json
import re
import shlex
from pathlib import Path

import pytest
from printed.layout_checks import random_layout

import tutor
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.files.fields import read_toml
from tutor.files.text import read_source
from tutor.framework.layout_table import differences, layout_in, write_layout

WYNDOR = "max 3 x1 + 5 x2\nx1 <= 4\n2 x2 <= 12\n3 x1 + 2 x2 <= 18\n"
# Hillier's numbering differs from the standard one here: his x5 is the standard x4.
THERAPY = "min 4 x1 + 5 x2\n3 x1 + x2 <= 27\nx1 + x2 = 12\n3 x1 + 2 x2 >= 30\n"
KEEPING = ("taha", "winston", "cj-zj", "bertsimas")


def working(problem, style, **options):
    return " ".join(tutor.explain(tutor.loads(problem), style=style, **options).split())


def columns(problem, style, **options):
    text = tutor.explain(tutor.loads(problem), style=style, **options)
    line = next(line for line in text.splitlines() if "↓" in line)
    return next(part for part in line.split("│") if "↓" in part).replace("↓", " ").split()


@pytest.mark.parametrize(
    ("style", "names"),
    [
        ("hillier", "W x₁ x₂ x₃ x̄₄ x₅ x̄₆"),
        ("taha", "r x₁ x₂ s₁ s₂ R₁ R₂"),
        ("winston", "w′ x₁ x₂ s₁ e₃ a₂ a₃"),
        ("cj-zj", "x₁ x₂ S₁ S₂ A₁ A₂"),
        ("bertsimas", "x₁ x₂ x₃ x₄ x₅ x₆"),
        ("a-level", "x₁ x₂ s₁ s₂ a₁ a₂"),
    ],
)
def test_the_names_of_the_added_variables(style, names):
    assert columns(THERAPY, style) == names.split()


@pytest.mark.parametrize(
    ("style", "variables", "names"),
    [
        ("a-level", "x y z", "x y z r s"),
        ("a-level", "r P t", "r P t s u"),
        ("taha", "s1 r z", "f s₁ r z t₁ t₂"),
        ("winston", "s1 s2 s3", "z s₁ s₂ s₃ t₁ t₂"),
        ("cj-zj", "s1 a b", "s₁ a b t₁ t₂"),
    ],
)
def test_no_name_is_one_of_the_problems_own(style, variables, names):
    a, b, c = variables.split()
    problem = f"max {a} + 2 {b} + {c}\n{a} + {b} + {c} <= 4\n{b} <= 3 {a}\n"
    assert columns(problem, style) == names.split()
    objective = re.search(r"maximise (\S+) =", working(problem, style))[1]
    assert objective.lower() not in variables.lower().split()


def test_a_row_is_not_named_like_a_variable():
    text = working("max R1 + 2 R2\nR1 + R2 <= 4\n", "a-level")
    assert "(2)′ = (2) + 2·(1)′" in text


def test_a_rays_parameter_is_not_named_like_a_slack():
    assert "for every λ ≥ 0" in working("max x + y\nx <= 1\nx - y <= 2\n2 x <= 5\n", "a-level")


def test_a_branchs_slack_goes_on_with_the_scheme():
    problem = "max x1 + x2\n2 x1 + 2 x2 <= 5\nint x1, x2\n"
    assert "with the slack s₂" in working(problem, "winston", method="branch-and-bound")
    text = working(problem, "a-level", method="branch-and-bound")
    assert "with the slack s," in text and "P = 5/2" in text and "z =" not in text


@pytest.mark.parametrize("style", KEEPING)
@pytest.mark.parametrize("method", ["two-phase", "big-m", "revised"])
def test_a_kept_minimum_is_never_negated(style, method):
    text = working(THERAPY, style, method=method)
    assert not re.search("(?i)maximi|−z", text)
    assert ("+ M·(" in text) == (method == "big-m") and "M·(−" not in text


def test_bertsimas_minimises_a_maximum():
    text = working(WYNDOR, "bertsimas")
    assert "To maximise Z, minimise z = −Z" in text and "the maximum is Z = 36" in text


def test_sensitivity_and_what_if_have_the_layouts_signs():
    text = working(WYNDOR, "cj-zj", command="sensitivity")
    assert "must not turn positive" in text and "S₃: −1 − 1/3·λ ≤ 0 ⇒ λ ≥ −3" in text
    text = working(WYNDOR, "cj-zj", command="whatif", add_variable=["x9: cost=4, c3=1"])
    assert "C_j − C_B·B⁻¹a_j" in text and "x₉: 4 − (5·0 + 3·1/3) = 3" in text


@pytest.mark.parametrize("style", STYLES)
def test_json_does_not_depend_on_the_layout(cli, write, style):
    command = ["solve", write("p.lp", THERAPY), "--steps", "--format", "json"]
    assert cli(*command, "--style", style).stdout == cli(*command).stdout


def pivots(cli, *options):
    steps = json.loads(cli("solve", "p.lp", "--steps", "--format", "json", *options).stdout)[
        "steps"
    ]
    return [tuple(step["pivot"].values()) for step in steps if step.get("pivot")]


@pytest.mark.parametrize(
    ("style", "path"),
    [
        ("winston", "x1:s1,x2:a3,e3:a2"),
        ("taha", "x1:s1,x2:R2,s2:R1"),
        ("hillier", "x1:x3,x2:x6,x5:x4"),
        ("hillier", "x1:x3,x2:x̄₆,x5:x̄4"),
    ],
)
def test_a_path_has_the_layouts_names_or_the_standard_ones(cli, write, style, path):
    write("p.lp", THERAPY)
    standard = "x1:x3,x2:y2,x4:y1"
    expected = pivots(cli, "--path", standard)
    assert expected[:3] == [("x1", "x3"), ("x2", "y2"), ("x4", "y1")]
    for typed in (path, standard):
        assert pivots(cli, "--style", style, "--path", typed) == expected


def test_a_refused_path_is_explained_in_the_layout(cli, write):
    command = ["solve", write("p.lp", WYNDOR), "--style", "cj-zj", "--path", "x2:S3"]
    assert "S₃ has ratio 9, but S₂" in " ".join(cli(*command, status=2).output.split())


def test_the_dialogue_takes_the_layouts_names_and_replays_them(cli, write):
    typed = "x1\nx3\nx2\nx6\nx5\nx4\nquit\n"
    text = cli("solve", write("p.lp", THERAPY), "--style", "hillier", "-i", input=typed).stdout
    command = next(line for line in text.splitlines() if "lp-tutor solve" in line)
    assert "--style hillier --path x1:x3,x2:x6,x5:x4" in command
    assert "x̄₄ leaves" in cli(*shlex.split(command)[1:]).stdout


def test_a_settings_file_changes_a_preset_and_style_overrides_it(cli, write):
    write(
        "lp-tutor.toml",
        '[layout]\npreset = "Taha"\nvalues_head = "$b_i$ & <b>"\nz_column = false\n',
    )
    command = ["solve", write("p.lp", WYNDOR), "--steps"]
    assert re.search(r"Basic │ x₁ .* │ \$b_i\$ & <b>", cli(*command).stdout)
    assert r"\$b\_i\$ \&" in cli(*command, "--format", "latex").stdout
    assert "$b_i$ &amp; &lt;b&gt;" in cli(*command, "--format", "html").stdout
    assert re.search(r"s₃ +z │", cli(*command, "--z-column").stdout)
    assert "Right side" in cli(*command, "--style", "hillier").stdout


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('[layout]\npreset = "tahaa"', "taha"),
        ('[layout]\nobjective_rwo = "top"', "objective_row"),
        ('[layout]\nobjective_row = "above"', "bottom"),
        ('[layout]\nzj_row = "yes"', "true"),
        ('[layout]\nslacks = "s"', "s{row}"),
        ('[layout]\nobjective_name = "a + b"', "no name for an objective"),
        ('[layout]\nobjective_name = "M"', "big M"),
        ("[layout]\nbasis_head = [1]", "layout.basis_head"),
        ('style = "taha"\n[layout]\npreset = "winston"', "another preset"),
        ('\nlayout = "taha"', "table"),
    ],
)
def test_a_bad_table_is_refused_with_its_place(cli, write, text, words):
    write("lp-tutor.toml", text + "\n")
    message = " ".join(cli("solve", "first", status=2).output.split())
    assert words in message and re.search(r"lp-tutor\.toml\D+[23]", message)


@pytest.mark.parametrize("layout", [*PRESETS.values(), *map(random_layout, range(20))])
def test_a_written_table_reads_back(write, layout):
    text = write_layout(layout)
    read = layout_in(read_toml(read_source(Path(write("layout.toml", text)))).entries())
    assert not differences(read, layout)
    assert (len(text.splitlines()) == 2) == (layout in PRESETS.values())


def test_the_template_follows_the_settings(cli, write):
    write("lp-tutor.toml", 'style = "cj-zj"\n')
    text = " ".join(cli("check", write("p.lp", WYNDOR), "--template").stdout.split())
    assert "| CB | Solution mix | x1 | x2 | S1 | S2 | S3 | Quantity |" in text
    assert "| Cj-Zj |" in text


def test_a_sheet_has_its_own_layout(cli, write):
    write("p.lp", WYNDOR)
    exercise = '[[exercise]]\nfile = "p.lp"\ntableaus = true\noptions = { path = "x1:r" }\n'
    write(
        "s.toml", f'title = "T"\n[layout]\npreset = "a-level"\nvalues_head = "Amount"\n{exercise}'
    )
    cli("sheet", "s.toml", "-o", "out", "--format", "text")
    sheet, solutions = (
        Path(f"out/{name}.txt").read_text("utf-8") for name in ("sheet", "solutions")
    )
    for text in (sheet, solutions):
        assert "P = 3x₁" in text and "Amount" in text and "Row operations" in text
    assert "x1:x3" in "".join(path.read_text("utf-8") for path in Path("out").glob("exercise-1*"))


@pytest.mark.parametrize(("format_name", "bar"), [("latex", r"\bar{x}_4"), ("html", "x̄")])
def test_a_bar_is_typeset(format_name, bar):
    assert bar in tutor.explain(tutor.loads(THERAPY), format_name, style="hillier")
