"""The site in Chromium, served from this machine."""

import shutil
import sys
from pathlib import Path
from statistics import median

from timing import PROGRAM, once, row

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
from browsing import chromium, served

# The same runtime and the same compiled sympy, with nothing of the tutor.
BARE_PAGE = """<!DOCTYPE html><body><script>
new Worker("bare.js", { type: "module" }).onmessage = () => (document.body.id = "ready");
</script>"""
BARE_WORKER = """
import { loadPyodide } from "./python/pyodide.js";
import createPyodideModule from "./python/pyodide.asm.js";
const folder = new URL("python/", import.meta.url).href;
const libraries = fetch(folder + "libraries.zip").then((response) => response.arrayBuffer());
const { python } = await (await fetch("site.json")).json();
const pyodide = await loadPyodide({
  createPyodideModule, indexURL: folder, packageBaseUrl: folder,
  lockFileContents: python.lock, stdLibURL: folder + "stdlib.zip",
});
pyodide.FS.writeFile("/libraries.zip", new Uint8Array(await libraries));
pyodide.runPython("import sys; sys.path.append('/libraries.zip'); import sympy");
postMessage("ready");
"""
SECONDS_UNTIL = """const [selector, done] = arguments;
const look = () =>
  document.querySelector(selector) ? done(performance.now() / 1000) : setTimeout(look, 20);
look();"""
# From the click until the next question is painted.
SECONDS_FOR_CLICK = """const [selector, done] = arguments;
const start = performance.now();
const painted = () => setTimeout(() => done((performance.now() - start) / 1000));
new MutationObserver(() => requestAnimationFrame(painted))
  .observe(document.getElementById("question"), { childList: true });
document.querySelector(selector).click();"""
ANSWERS = ("x2", "x3", "x5", "x1", "x4", "optimal")  # x3 is a wrong pivot row
ROUNDS = 3


def _seconds_until(browser, address, selector):
    browser.set_script_timeout(120)
    browser.get(address)
    return browser.execute_async_script(SECONDS_UNTIL, selector)


def _clicks(browser, address):
    _seconds_until(browser, address + "#example=first&mode=practise", "#question")
    buttons = (f"#question button[value={answer}]" for answer in ANSWERS)
    return [browser.execute_async_script(SECONDS_FOR_CLICK, button) for button in buttons]


def web():
    if not all(map(shutil.which, ("npm", "chromium", "chromedriver"))):
        return row("The site", "not run: needs npm, chromium and chromedriver")
    if (built := once([PROGRAM, "web", "-o", "site"])).status:
        raise SystemExit(built.errors)
    size = sum(path.stat().st_size for path in Path("site").rglob("*")) / 10**6
    row("The site", f"{size:.1f} MB", "25 MB", size <= 25)
    Path("site/bare.html").write_text(BARE_PAGE)
    Path("site/bare.js").write_text(BARE_WORKER)
    bare, ours, clicks = [], [], []
    with served(Path("site").resolve()) as address:
        for _ in range(ROUNDS):  # each in a new browser, which has nothing in its cache
            with chromium() as browser:
                bare.append(_seconds_until(browser, address + "bare.html", "#ready"))
            with chromium() as browser:
                ours.append(_seconds_until(browser, address + "#example=first", "#view .pivot"))
                clicks.append(_clicks(browser, address))
    ratio = min(ours) / min(bare)
    measured = f"{min(ours):.1f} s, {ratio:.2f} × bare Pyodide with sympy"
    row("The site's first tableau", measured, "1.3 ×", ratio <= 1.3)
    each = [min(times) for times in zip(*clicks, strict=True)]
    measured = f"{median(each):.2f} s, at most {max(each):.2f} s"
    return row("A click in the site", measured, "0.2 s", max(each) < 0.2)
