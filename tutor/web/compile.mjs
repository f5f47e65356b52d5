// usage: node compile.mjs ARCHIVE...   in a folder that also holds Pyodide
// Replaces each module in these zip files with its bytecode. Docstrings and the columns for
// tracebacks are left out, as they are a third of the download.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";

const pyodide = await loadPyodide({ env: { PYTHONNODEBUGRANGES: "1" } });
const compile = pyodide.runPython(`
import ast, marshal, warnings
from importlib.util import MAGIC_NUMBER
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

warnings.simplefilter("ignore")
HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)  # not checked against a source

def shorten_docstrings(node):
    # Python's -OO would drop the assertions too, and sympy catches some of those.
    if ast.get_docstring(node, clean=False):
        node.body[0].value.value = "-"
    for inner in node.body:
        if isinstance(inner, ast.FunctionDef | ast.ClassDef):
            shorten_docstrings(inner)
    return node

def compile_archive():
    with ZipFile("source.zip") as source, ZipFile("compiled.zip", "w") as compiled:
        for name in source.namelist():
            content = source.read(name)
            if name.endswith(".py"):
                code = compile(shorten_docstrings(ast.parse(content)), name, "exec", dont_inherit=True)
                name, content = name + "c", HEADER + marshal.dumps(code)
            compiled.writestr(ZipInfo(name), content, ZIP_DEFLATED)

compile_archive
`);

for (const name of process.argv.slice(2)) {
  pyodide.FS.writeFile("source.zip", readFileSync(name));
  compile();
  writeFileSync(name, pyodide.FS.readFile("compiled.zip"));
}
