"""What LaTeX's commands show, by name and without the backslash."""


def _each(names: str, shown: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), shown)


_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
    " varsigma sigma tau upsilon phi chi psi omega"
)
_LETTERS = {name: chr(ord("α") + k) for k, name in enumerate(_GREEK.split())}
SYMBOLS = {
    **_LETTERS,
    **{name.title(): letter.upper() for name, letter in _LETTERS.items()},
    **{f"var{name}": _LETTERS[name] for name in ("epsilon", "theta", "rho", "phi")},
    **_each("le leq leqslant leqq", "≤"),
    **_each("ge geq geqslant geqq", "≥"),
    **_each("lt textless", "<"),
    **_each("gt textgreater", ">"),
    **_each("ne neq", "≠"),
    **_each("coloneqq coloneq equiv", "="),
    **_each("cdot times ast cdotp", "*"),
    **_each("dots ldots cdots dotsc dotsb hdots vdots ddots textellipsis", "…"),
    **_each("to rightarrow longrightarrow mapsto longmapsto Rightarrow Longrightarrow", "→"),
    **_each("leftarrow gets longleftarrow Leftarrow", "←"),
    **_each("land wedge", ", "),
    **_each("vert lvert rvert mid |", "|"),
    **_each("quad qquad enspace enskip thinspace medspace thickspace space hfill ; : >", " "),
    **{" ": " ", "\n": " ", "\t": " ", "{": "{", "}": "}", "lbrace": "{", "rbrace": "}"},
    **{"lbrack": "[", "rbrack": "]", "div": "/", "colon": ":", "prime": "'", "ss": "ß"},
    **{"in": " ∈ ", "forall": " ∀ ", "infty": "∞", "sum": "∑", "top": "T", "ell": "l"},
    **{"uparrow": "↑", "downarrow": "↓", "euro": "€", "pounds": "£", "textminus": "-"},
    **{sign: sign for sign in "%$&#_"},
    # Authors define these in a preamble that is seldom pasted along.
    **_each("R RR IR Reals reals", "ℝ"),
    **_each("Z ZZ IZ", "ℤ"),
    **_each("N NN IN", "ℕ"),
    **_each("st subjectto", " s.t. "),
    **_each("maximize maximise", " max "),
    **_each("minimize minimise", " min "),
    **_each(
        "! - / displaystyle textstyle scriptstyle limits nolimits nonumber notag big Big bigg Bigg"
        " bigl bigr Bigl Bigr biggl biggr Biggl Biggr bf it rm sf tt em bfseries itshape rmfamily"
        " ttfamily normalfont boldmath tiny scriptsize footnotesize small normalsize large Large"
        " LARGE huge Huge centering raggedright noindent indent smallskip medskip bigskip strut"
        " mathstrut relax protect xspace allowbreak displaybreak allowdisplaybreaks maketitle fi"
        " vline nobreak qedhere",
        "",
    ),
}
OPERATORS = {"max": "max", "min": "min", "Max": "max", "Min": "min"}
BLACKBOARD = str.maketrans("RZNQB", "ℝℤℕℚ𝔹")
ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303"}
# A decorated letter is another variable than the plain one.
DECORATIONS = {"bar": "bar", "overline": "bar", "hat": "hat", "tilde": "tilde"}
FRACTIONS = ("frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac")
RULES = ("hline", "toprule", "midrule", "bottomrule", "hdashline")
ROW_ENDS = ("\\", "cr", "tabularnewline", "newline", "linebreak")
BOXES = ("boxed", "fbox", "framebox", "circled", "Circled", "textcircled", "underline", "ovalbox")
HEADINGS = (
    "par", "chapter", "section", "subsection", "subsubsection", "paragraph", "question", "part",
    "newpage", "clearpage",
)  # fmt: skip
WORDS = (
    "text", "textrm", "textnormal", "textup", "textbf", "textit", "textsf", "texttt", "textsc",
    "mbox", "hbox", "emph", "operatorname", "mathrm",
)  # fmt: skip
FONTS = (
    "mathbf", "mathit", "mathsf", "mathtt", "mathnormal", "boldsymbol", "bm", "pmb", "vec", "num",
    "ensuremath", "mathop", "mathrel", "mathbin", "mathord", "mathclap", "mathllap", "mathrlap",
    "smash", "rlap", "llap", "lefteqn", "substack", "shoveleft", "shoveright", "makecell",
)  # fmt: skip
# How many arguments show nothing. One that follows them, as in \textcolor{red}{x}, is shown.
HIDDEN = {
    **dict.fromkeys(("label", "hspace", "vspace", "phantom", "hphantom", "vphantom"), 1),
    **dict.fromkeys(("color", "textcolor", "colorbox", "cellcolor", "rowcolor", "mspace"), 1),
    **dict.fromkeys(("documentclass", "usepackage", "includegraphics", "pagestyle", "cite"), 1),
    **dict.fromkeys(("cline", "cmidrule", "hhline"), 1),
    **dict.fromkeys(("ref", "eqref", "cref", "noalign", "raisebox", "scalebox", "parbox"), 1),
    **dict.fromkeys(("setlength", "setcounter", "addtolength", "rule", "multirow"), 2),
    **dict.fromkeys(("resizebox", "fcolorbox", "newtheorem"), 2),
    **dict.fromkeys(("newenvironment", "renewenvironment"), 3),
}
# Environments with rows and cells, and how many arguments give their layout.
ARRAYS = {
    **dict.fromkeys(("array", "tabular", "longtable", "tblr", "NiceArray", "blockarray"), 1),
    **dict.fromkeys(("matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "smallmatrix"), 0),
    **dict.fromkeys(("tabularx", "tabulary", "tabular*"), 2),
}
FORMULAS = {
    **dict.fromkeys(("align", "aligned", "flalign", "eqnarray", "gather", "gathered", "split"), 0),
    **dict.fromkeys(("equation", "displaymath", "math", "multline", "cases", "dcases"), 0),
    **dict.fromkeys(("rcases", "maxi", "mini", "maxie", "minie"), 0),
    **dict.fromkeys(("alignat", "alignedat", "xalignat", "IEEEeqnarray", "empheq"), 1),
}
