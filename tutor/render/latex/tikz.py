"""A figure as a TikZ picture, in centimetres on the paper."""

from collections.abc import Iterator

from tutor.core.message import Language
from tutor.document.figure import Dots, Figure, Label, Point, Polygon, Shape, Stroke, Window
from tutor.render.latex.inline import text
from tutor.render.palette import LOOKS
from tutor.render.ticks import tick_label, ticks


def picture(figure: Figure, language: Language) -> str:
    window = figure.window
    lines = [r"\begin{tikzpicture}[font=\footnotesize, >=latex]"]
    for role in dict.fromkeys(shape.role for shape in figure.shapes):
        look = LOOKS[role]
        lines.append(rf"  \definecolor{{{role}}}{{HTML}}{{{look.colour}}}")
        lines.append(rf"  \definecolor{{{role}fill}}{{HTML}}{{{look.fill}}}")
    lines += [
        r"  \begin{scope}",
        rf"    \clip (0,0) rectangle ({window.width:.2f},{window.height:.2f});",
    ]
    lines += [
        "    " + _shape(s, window, language) for s in figure.shapes if not isinstance(s, Label)
    ]
    lines.append(r"  \end{scope}")
    lines += ["  " + _shape(s, window, language) for s in figure.shapes if isinstance(s, Label)]
    lines += ["  " + line for line in _scales(figure, language)]
    return "\n".join([*lines, r"\end{tikzpicture}"])


def _at(point: Point, window: Window) -> str:
    # TeX cannot count far beyond a page.
    x, y = (max(-500.0, min(500.0, value)) for value in window.on_paper(point))
    return f"({x:.2f},{y:.2f})"


def _shape(shape: Shape, window: Window, language: Language) -> str:
    look, role = LOOKS[shape.role], shape.role
    pen = f"draw={role}, line width={look.width}pt, {look.dash}"
    if isinstance(shape, Label):
        frame = (
            f"{pen}, fill={role}fill, rounded corners=2pt"
            if shape.boxed
            else f"text={role}, fill=white, fill opacity=0.8, text opacity=1, inner sep=1pt"
        )
        frame = f"text={role}" if shape.bare else frame
        words = r" \\ ".join(text(line, language) for line in shape.lines)
        return rf"\node[align=center, {frame}] at {_at(shape.at, window)} {{{words}}};"
    points = [_at(point, window) for point in shape.points]
    match shape:
        case Polygon():
            outline = f", {pen}" if look.width else ""
            return rf"\fill[{role}fill{outline}] {' -- '.join(points)} -- cycle;"
        case Stroke():
            return rf"\draw[{role}, {pen}{', ->' if shape.arrow else ''}] {' -- '.join(points)};"
        case Dots():
            dot = rf"\fill[{role}] \p circle ({look.dot / 2}pt);"
            return rf"\foreach \p in {{{', '.join(points)}}} {dot}"


def _scales(figure: Figure, language: Language) -> Iterator[str]:
    if not figure.axes:
        return
    window = figure.window
    across, up = (text(title, language) for title in figure.axes)
    yield rf"\draw[->] (0,0) -- ({window.width + 0.3:.2f},0) node[right] {{{across}}};"
    for x in ticks(window.left, window.right):
        label = text(tick_label(x, language), language)
        yield rf"\draw {_at((x, window.bottom), window)} -- ++(0,-0.1) node[below] {{{label}}};"
    for k, lane in enumerate(figure.lanes):
        yield rf"\node[left] at {_at((window.left, -k), window)} {{{text(lane, language)}}};"
    if up:
        yield rf"\draw[->] (0,0) -- (0,{window.height + 0.3:.2f}) node[above] {{{up}}};"
        for y in ticks(window.bottom, window.top):
            label = text(tick_label(y, language), language)
            yield rf"\draw {_at((window.left, y), window)} -- ++(-0.1,0) node[left] {{{label}}};"
