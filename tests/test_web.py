"""The site's Python side, without a browser. `test_web_browser.py` drives the page itself."""

import base64
import io
import json
import re
import shutil
import tarfile
import zipfile
from hashlib import sha256
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
from browsing import served
from helpers import ROOT, prose

import tutor
from tutor.core.errors import InputError
from tutor.document.explain import question_for
from tutor.document.layout_presets import PRESETS
from tutor.library import catalog
from tutor.library.examples import examples
from tutor.library.loading import glossary_for
from tutor.render.plain import Plain
from tutor.web import archives, runtime
from tutor.web.page_messages import TEXTS
from tutor.web.practice import Practice
from tutor.web.request import Request
from tutor.web.server import local_server
from tutor.web.session import Session
from tutor.web.targets import ending_words

STATIC = ROOT / "tutor" / "web" / "static"
ONE_OF_EACH_KIND = {tutor.load(name).kind: name for name in reversed(examples())}


def request_for(example, **more):
    text = glossary_for(example, more.get("language", "en")).in_file(examples()[example].text)
    return {"text": text, "file": examples()[example].path.name, **more}


def ask(action, request, session=None, **more):
    message = json.dumps({"action": action, "request": request, **more})
    return json.loads((session or Session()).answer(message))


def words(html):
    return re.sub(r"<[^>]+>", "", html if isinstance(html, str) else "".join(html))


@pytest.mark.parametrize("example", ONE_OF_EACH_KIND.values())
def test_the_working_is_that_of_the_document(cli, example):
    options = ["solve", example, "--steps", "--lang", "de", "--format", "html"]
    request = request_for(example, language="de")
    document = cli(*options).stdout
    assert "<main>\n" + "\n".join(ask("follow", request)["html"]) + "\n</main>" in document
    assert ask("download", request, format="html")["content"] == document


def test_options_are_typed_as_on_the_command_line(cli):
    reply = ask("follow", request_for("first", options="--rule bland --style taha --z-column"))
    flags = ["--rule", "bland", "--style", "taha", "--z-column", "--format", "html"]
    assert "\n".join(reply["html"]) in cli("solve", "first", "--steps", *flags).stdout
    assert "dual" in reply["commands"] and "big-m" in reply["methods"]


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"options": "bland"}, "cannot be read"),
        ({"options": "--rule 'bland"}, "cannot be read"),
        ({"options": "--rule blend"}, "bland"),
        ({"options": "--limit 3"}, "Stop button"),
        ({"layout": "tahaa"}, "taha"),
        ({"method": "hungarian"}, "hungarian"),
        ({"command": "fly"}, "fly"),
    ],
)
def test_bad_options_are_named(given, said):
    assert said in words(ask("follow", request_for("first", **given))["error"]["html"])


def test_an_error_has_its_line_and_keeps_markup_as_text():
    error = ask("follow", {"text": "max x\r\nx <= 4\r\nx <b>3</b> <= ?"})["error"]
    assert error["line"] == 3 and error["text"] == "x <b>3</b> <= ?" and "<b>" not in error["html"]


def test_a_file_is_decoded_as_in_the_terminal():
    def opened(name, content):
        return ask("open", {"text": "", "file": name}, content=base64.b64encode(content).decode())

    for encoding in ("utf-16", "cp1252", "utf-8-sig"):
        assert opened("a.lp", "max Möbel\r\n".encode(encoding))["text"] == "max Möbel\n"
    assert "CSV" in opened("a.xlsx", b"PK\x03\x04")["error"]["html"]


def test_a_long_working_keeps_its_answer_and_says_what_is_left_out(monkeypatch):
    monkeypatch.setattr("tutor.web.session._MOST_STEPS", 3)
    text = words(ask("follow", request_for("first"))["html"])
    assert "left out" in text and "Tableau 3" not in text and "288" in text


def targets_of(state):
    found = {}
    for block in state["scene"]:
        for target in block["targets"]:
            found.setdefault(state["answers"][target["answer"]]["line"], target["cells"])
    return found


def test_a_column_enters_and_a_row_leaves():
    entering = targets_of(ask("practise", request_for("first"), lines=[]))
    leaving = targets_of(ask("practise", request_for("first"), lines=["x2"]))
    assert entering["x4"] == [[i, 4] for i in range(5)]
    assert leaving["x4"] == [[2, j] for j in range(7)]


@pytest.mark.parametrize(
    ("example", "language", "lines", "endings"),
    [
        ("first", "en", ["x2"], ["unbounded", "infeasible"]),
        ("two-phase", "en", [], ["phase 1 over", "infeasible", "unbounded"]),
        ("transport", "de", [""] * 4, ["optimal"]),
    ],
)
def test_the_buttons_are_the_endings_that_the_question_offers(example, language, lines, endings):
    state = ask("practise", request_for(example, language=language), lines=lines)
    assert [a["line"] for a in state["answers"] if "<var>" not in a["html"]] == endings


def test_a_transport_cell_takes_all_its_four_places():
    cells = targets_of(ask("practise", request_for("transport"), lines=[]))
    assert len(cells) == 6 and cells["x23"] == [[3, 5], [3, 6], [4, 5], [4, 6]]


@pytest.mark.parametrize("layout", [name for name in PRESETS if not PRESETS[name].is_dictionary])
def test_the_pivot_is_where_its_column_and_row_cross_in_every_layout(layout):
    request = request_for("first", layout=layout)
    column = targets_of(ask("practise", request, lines=[]))["x2"]
    state = ask("practise", request, lines=["x2"])
    *_, third_slack = (a["line"] for a in state["answers"][:5])
    [(i, j)] = [cell for cell in targets_of(state)[third_slack] if cell in column]
    table = next(block["html"] for block in state["scene"] if block["targets"])
    assert words(re.findall(r"<t[dh].*?</t[dh]>", table.split("<tr")[i + 1])[j]) == "8"


def practices():
    for kind, example in ONE_OF_EACH_KIND.items():
        for method in catalog.topic(kind).methods:
            yield pytest.param(request_for(example, method=method), id=f"{example}-{method}")
    for layout in PRESETS:
        yield pytest.param(request_for("two-phase", layout=layout, language="de"), id=layout)
    names = "max 2 hint + 3 Ёлка\nhint + Ёлка <= 4\nhint + 3 Ёлка <= 6"
    yield pytest.param({"text": names}, id="names")


@pytest.mark.parametrize("given", list(practices()))
def test_the_button_of_the_right_answer_is_right(given):
    try:
        practice = Practice(Request(**given))
    except InputError:
        with pytest.raises(InputError):  # the method does not apply, in the terminal either
            Request(**given).task.result()
        return
    while practice.dialogue.prompt and len(practice.lines) < 8:
        choice = practice.dialogue.prompt.choice
        request = practice.request
        question = question_for(choice, practice.dialogue.view)
        names = [answer for answer in choice.candidates if isinstance(answer, str)]
        offered = [*names, *ending_words(choice, question, Plain(request.language))]
        line = practice.state()["answers"][offered.index(choice.default)]["line"]
        practice.go_through([*practice.lines, line])
        assert practice.state()["movedOn"]
    assert practice.dialogue.score.right == len(practice.lines)


def test_a_replay_gives_the_state_that_the_clicks_gave():
    session, request = Session(), request_for("first")
    lines = ["x2", "x3", ":try", ":hint", "x5", "x1", ":undo", ":undo", "x5", ":auto"]
    states = [ask("practise", request, session, lines=lines[:k]) for k in range(len(lines) + 1)]
    assert states == [ask("practise", request, lines=lines[:k]) for k in range(len(lines) + 1)]
    assert [words(state["remarks"])[:11] for state in states[:2]] == ["", "Right."]
    assert "<table" in "".join(states[3]["remarks"]) and not states[3]["movedOn"]
    assert states[8]["working"] == states[1]["working"] and states[8]["scene"] == states[1]["scene"]
    assert "288" in words(states[-1]["working"][-1]) and not states[-1]["remarks"]


def test_a_problem_in_decimals_is_asked_in_decimals():
    state = ask("practise", request_for("allocation-marketing"), lines=[])
    assert "0.55" in words(state["scene"][-1]["html"]) and "frac" not in json.dumps(state)
    assert state["remarks"] == []


def test_a_download_follows_the_students_own_way():
    own = ask("download", request_for("first"), format="markdown", lines=["x1", "x3", ":auto"])
    usual = ask("download", request_for("first"), format="markdown")
    assert own["name"] == "first.md" and "Tableau 4" in own["content"]
    assert "Tableau 4" not in usual["content"]


def test_work_is_marked():
    request, working = request_for("first"), tutor.explain("first")
    assert "x5" in ask("form", request)["form"]
    assert 'class="bad"' not in "".join(ask("mark", request, work=working)["html"])
    slipped = ask("mark", request, work=working.replace("19/8", "17/8"))
    assert "17/8" in words(slipped["html"]) and "wrong" in "".join(slipped["html"])
    assert "unreadable" in ask("mark", request, work="no idea")


def test_the_page_has_each_text_and_uses_it():
    source = "".join(path.read_text("utf-8") for path in STATIC.iterdir())
    asked = re.findall(r'(?:say\(|tool\(|data-(?:text|label)=)"(\w+)"', source)
    assert set(asked) <= set(TEXTS)
    assert [name for name in TEXTS if not re.search(rf'"{name}"|\b{name}: "', source)] == []
    for text in TEXTS.values():
        assert set(re.findall(r"\{\w+\}", text.en)) == set(re.findall(r"\{\w+\}", text.de))


@pytest.fixture
def pyodide(monkeypatch, tmp_path):
    """A folder that passes for the runtime, on a machine without npm and Node.js."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(shutil, "which", lambda name: None)
    monkeypatch.setattr(archives, "LIBRARIES", ("mpmath",))
    folder = tmp_path / "pyodide"
    folder.mkdir()
    for name in runtime.FILES:
        (folder / name).write_text(json.dumps({"version": runtime.VERSION, "info": {}}))
    return folder


def test_without_node_the_site_holds_the_source(cli, pyodide, write):
    write("lp-tutor.toml", 'language = "de"\n[layout]\npreset = "taha"\nobjective_name = "G"\n')
    assert "Node.js" in cli("web", "-o", "site", "--runtime", pyodide).stderr
    names = zipfile.ZipFile("site/python/tutor.zip").namelist()
    assert {"tutor/web/session.py", "tutor/problems/first.lp", "tutor/render/html/page.css"} < set(
        names
    )
    index = json.loads(Path("site/site.json").read_text("utf-8"))
    assert index["language"] == "de" and len(index["examples"]) == len(examples())
    request = request_for("first", layout_table=index["ownLayouts"][index["layout"]])
    assert "<var>G</var>" in "".join(ask("follow", request)["html"])
    assert "Redistribution" in Path("site/licences.txt").read_text("utf-8")


def test_without_a_runtime_it_says_what_to_do(cli, pyodide):
    def refused(*more):
        return prose(cli("web", "-o", "site", *more, status=2).stderr)

    assert "npm pack pyodide@" in refused() and "--runtime" in refused()
    assert "is missing" in refused("--runtime", "nowhere")
    assert "hash" in refused("--runtime", pyodide / "package.json")
    assert "--serve" in refused("--port", "8000")
    (pyodide / "package.json").write_text('{"version": "0.26.1"}')
    assert "0.26.1" in refused("--runtime", pyodide)
    assert not Path("site").exists()


def test_the_package_is_fetched_once_and_checked_each_time(monkeypatch, pyodide):
    buffer, fetched = io.BytesIO(), []
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        archive.add(pyodide, "package")
    monkeypatch.setattr(shutil, "which", lambda name: name)
    monkeypatch.setattr(runtime, "_fetched", lambda npm: fetched.append(npm) or buffer.getvalue())
    with pytest.raises(InputError, match="hash"):
        runtime.find_runtime(None, print)
    assert not runtime.cache_folder().exists()
    monkeypatch.setattr(runtime, "SHA256", sha256(buffer.getvalue()).hexdigest())
    assert runtime.find_runtime(None, print) == runtime.find_runtime(pyodide, print)
    assert runtime.find_runtime(None, print) and len(fetched) == 2
    next(runtime.cache_folder().iterdir()).write_bytes(b"damaged")
    assert runtime.find_runtime(None, print) and len(fetched) == 3


def test_a_folder_with_other_files_is_left_alone(cli, pyodide, write):
    write("index.html", "mine")
    assert "other files" in cli("web", "-o", ".", "--runtime", pyodide, status=2).stderr
    assert "a file" in cli("web", "-o", "index.html", "--runtime", pyodide, status=2).stderr
    assert Path("index.html").read_text() == "mine"


def test_the_server_is_for_this_machine_alone(write):
    write("a.wasm", "")
    with served(Path.cwd()) as address:
        assert address.startswith("http://127.0.0.1:")
        with build_opener(ProxyHandler({})).open(address + "a.wasm") as response:
            assert response.headers["content-type"] == "application/wasm"
    with local_server(Path.cwd(), 0) as server, pytest.raises(InputError, match="--port"):
        assert server.socket.getsockname()[0] == "127.0.0.1"
        local_server(Path.cwd(), server.server_port)


SHEET = """title = "Sheet 1"
seed = 4711
[[exercise]]
generate = { topic = "simplex", story = "production", pivots = 2 }
[[exercise]]
text = "Say why the method ends."
solution = "There are finitely many vertices."
"""


def test_a_sheet_gives_no_name_no_solution_and_no_model(cli, pyodide, write):
    roster = write("class.csv", "Name,ID\nAda Lovelace,7001001\nAlan Turing,7001002\n")
    cli("sheet", write("sheet.toml", SHEET), "--roster", roster, "-o", "out", "--format", "html")
    cli("web", "-o", "site", "--runtime", pyodide, "--sheet", "out")
    paper = Path("out/handout/Ada-Lovelace-7001001/sheet.html").read_text("utf-8")
    code = re.search("Code ([0-9a-f]+)", paper)[1]
    files = {
        p.name: p.read_text("utf-8")
        for p in [*Path("site/sheet").iterdir(), Path("site/site.json")]
    }
    assert len(files) == 3 and code not in files["site.json"]
    for secret in ("Lovelace", "Turing", "700100", "finitely many", "4711"):
        assert not any(secret in name + content for name, content in files.items()), secret
    pages = json.loads(files[f"{code}.json"])["pages"]
    assert all(page["html"] in paper.replace("</section>\n<section>\n", "") for page in pages[1:])
    assert [len(page["forms"]) for page in pages] == [0, 2, 1]  # the story has its model
    how_to_type = "`x + y <= 4`"  # stands in the help of every model's form
    assert not re.search("≤|<=|Subject", files[f"{code}.json"].replace(how_to_type, ""))
    handed_out = Path("out/handout/Ada-Lovelace-7001001/form.txt").read_text("utf-8")
    assert all(form["blank"] in handed_out for page in pages for form in page["forms"])

    cli("web", "-o", "site", "--runtime", pyodide)
    assert not list(Path("site/sheet").iterdir())
    assert "lp-tutor sheet" in prose(cli("web", "-o", "site", "--sheet", "site", status=2).stderr)
