"""Formats that are recognised but not read. The refusal names the format and the way in."""

import re
from dataclasses import dataclass
from pathlib import PurePath

from tutor.core.errors import InputError
from tutor.core.message import Message, Phrase
from tutor.files import document_messages as say
from tutor.files.text import Source

_HEAD = 60_000  # characters; a format shows itself early, and a large file must not wait
_LINE = 300
_COMMENT = re.compile(r"/\*(?s:.*?)(?:\*/|\Z)|(?m:^)\\\*(?:(?!\\\*)(?s:.))*?\*\\")
# A document may quote code beside its problem, and a TOML file may say anything in a string.
_OWN = re.compile(r"(?m)^(?:```|~~~|\$\$|\\begin\{|\\documentclass|kind ?= ?[\"'])")


@dataclass(frozen=True)
class Format:
    """It takes two of the `signs` to be sure, or one and the file's ending."""

    name: str
    endings: str
    signs: tuple[str, ...]  # each matches at the beginning of a line without its indentation
    way: Phrase
    command: str = ""
    refusal: Phrase = say.FOREIGN

    def message(self, file: str) -> Message:
        command = self.command.replace("FILE", file)
        way = self.way(command=command, file=file, kind=self.command)
        return self.refusal(format=self.name, way=way)


def _program(name: str, endings: str, command: str, *signs: str) -> Format:
    return Format(name, endings, signs, say.EXPORT if command else say.RETYPE, command, say.PROGRAM)


MATHPROG = Format(
    "MathProg/AMPL", ".mod .dat .ampl .gmpl .mathprog",
    (
        r"set \w+ ?(?:;|:=|=|within\b|dimen\b|ordered\b|\{)", r"(?:param|var) \w+ ?\{",
        r"(?:maximize|minimize|s\.t\.|subject to) [^#\n]*\bsum ?\{", r"param ?(?:\w+ ?)?:(?!=)",
    ),
    say.CONVERT_MATHPROG, refusal=say.WITH_SETS,
)  # fmt: skip
LINGO = Format(
    "LINGO", ".lng .lg4 .lingo",
    (r"(?i:sets ?:)", r"(?i:endsets\b)", r"[^!\n]*@(?i:sum|for) ?\("),
    say.CONVERT, "File > Export File > MPS Format", say.WITH_SETS,
)  # fmt: skip
ZIMPL = Format(
    "ZIMPL", ".zpl",
    (r"subto \w+ ?:", r"(?:var|param|set) \w+ ?(?:\[|:=|[<>]=|integer|binary|real|;)"),
    say.CONVERT, "zimpl FILE",
)  # fmt: skip
_FORMATS = (
    _program("Jupyter notebook", ".ipynb", 'model.write("OUT.lp")',
             r'.*"cells" ?: ?\[', r'.*"(?:cell_type|nbformat)" ?:'),
    Format("OPL", ".mod .opl", (r"dvar (?:float|int|boolean)", r"(?:subject to|constraints) ?\{"),
           say.CONVERT, "oplrun -e OUT.lp FILE"),
    Format("GAMS", ".gms",
           (r"(?i:.*=[leg]= ?[-\w(])", r"(?i:solve \w+ .*\busing (?:r?mip|n?lp|minlp)\b.*;)",
            r"(?i:model \w+.*/.*/ ?;)",
            r"(?i:equations?(?: \w|$))", r"\w+(?:\([\w, ]+\))? ?\.\.(?: |$)"),
           say.CONVERT, "gams FILE lp=convert mip=convert"),
    Format("Mosel", ".mos", (r'uses ["\']mm', r"(?:end-)?declarations$", r"end-model",
            r".*: ?mpvar"),
           say.CONVERT, 'exportprob(EP_MAX, "OUT", objective)'),
    Format("MiniZinc", ".mzn",
           (r"solve (?:maximize|minimize|satisfy|::)", r"constraint [\w(].*;",
            r"(?:array ?\[.*\] ?of )?var [^:\n]+: ?\w+ ?[;=]"),
           say.CONVERT, "minizinc --solver highs --writeModel OUT.lp FILE"),
    Format("DIMACS", ".max", (r"p max \d+ \d+$", r"a \d+ \d+ \d"), say.AS_ARCS, "max-flow"),
    Format("DIMACS", ".gr .sp", (r"p sp \d+ \d+$", r"a \d+ \d+ -?\d"),
           say.AS_ARCS, "shortest-path"),
    Format("DIMACS", ".min .dimacs", (r"p (?:min|asn|edge) \d+ \d+$", r"[ae] \d+ \d+"),
           say.AS_ARCS, "flow"),
    LINGO,
    _program("Julia", ".jl", 'write_to_file(model, "OUT.lp")',
             r"using [A-Z]\w+", r"@variables?[( ]", r"@(?:objective|constraints?)[( ]"),
    _program("Java", ".java", 'cplex.exportModel("OUT.lp")',
             r"import (?:static )?\w+\.[\w.*]+;", r"(?:public |final )*class \w+",
             r"(?:public|private) (?:static )?\w+ \w+\("),
    _program("C/C++", ".c .cc .cpp .cxx .h .hpp", 'glp_write_lp(lp, NULL, "OUT.lp")',
             r'#include ?[<"]', r"(?:int|void) main ?\(", r"using namespace \w", r"return \w+;"),
    _program("C#", ".cs", 'model.Write("OUT.lp")', r"using [A-Z][\w.]*;", r".*\bvoid Main ?\("),
    _program("Python", ".py", 'prob.writeLP("OUT.lp")',
             r"import [\w.]+(?: as \w+|, ?[\w.]+)*$", r"from [\w.]+ import [\w*(]",
             r"def \w+\(.*:$", r"print\(",
             r"\w+ ?= ?(?:[\w.]*linprog|[\w.]*Lp(?:Problem|Variable)|\w+\.\w+)\(",
             r"\w+\.(?:solve|optimize|addConstrs?|setObjective)\("),
    _program("R", ".r .rmd", 'write.lp(model, "OUT.lp", "lp")',
             r"(?:library|require)\([\w\"'.]+\)", r"[\w.]+ ?(?:<-|=) ?(?:c|matrix|rbind)\(",
             r"(?:[\w.]+ ?(?:<-|=) ?)?"
             r"(?:lp|make\.lp|lp\.transport|lp\.assign|Rglpk_solve_LP) ?\([\"'\w]+ ?[,=]"),
    _program("MATLAB", ".m", "",
             r"\w+ ?= ?-?\[[-\d .,;]+(?:\]'?;|$)",
             r"[^#\\\n]*= ?(?:linprog|intlinprog|glpk|optimvar) ?\(",
             r"(?:clc|clear all|close all)\b", r"function .*=.*\("),
    _program("JavaScript", ".js .ts", "", r"(?:const|let) \w+ ?=", r".*(?:require|console\.log)\("),
    MATHPROG,
)  # fmt: skip


def refuse_foreign(source: Source) -> None:
    """Raise the refusal if the content shows for certain a format that is not read."""
    head = _COMMENT.sub(_line_ends, source.text[:_HEAD])
    text = "\n".join(" ".join(line[:_LINE].split()) for line in head.split("\n"))
    file = PurePath(source.name.removesuffix(".gz"))
    if _OWN.search(text) or file.suffix.lower() in (".tex", ".md"):
        return
    # ZIMPL shares its declarations with MathProg, so only `subto` tells them apart.
    zimpl = [ZIMPL] if file.suffix == ".zpl" or re.search(f"(?m)^{ZIMPL.signs[0]}", text) else []
    by_ending = sorted(_FORMATS, key=lambda form: file.suffix.lower() not in form.endings.split())
    for form in (*zimpl, *by_ending):
        found = [m.start() for sign in form.signs if (m := re.search(f"(?m)^(?:{sign})", text))]
        if len(found) >= (1 if file.suffix.lower() in form.endings.split() else 2):
            line = text.count("\n", 0, min(found)) + 1
            raise InputError(form.message(file_name(source)), source.line(line))


def file_name(source: Source) -> str:
    """As it stands in a command that converts the file."""
    return "FILE" if source.name.startswith("<") else PurePath(source.name).name


def _line_ends(comment: re.Match[str]) -> str:
    return "\n" * comment[0].count("\n")
