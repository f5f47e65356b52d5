"""A figure as a TikZ picture, in centimetres on the paper."""

from collections.abc import Iterator
from itertools import cycle

from tutor.core.message import Language
from tutor.document.figure import Dots, Figure, Label, Point, Polygon, Shape, Stroke, Window
from tutor.render.latex.inline import text
from tutor.render.palette import LEADER_WIDTH, Look, ink_of, look_of
from tutor.render.ticks import tick_label, ticks


def picture(figure: Figure, language: Language) -> str:
    window = figure.window
    lines = [r"\begin{tikzpicture}[font=\footnotesize, >=latex]"]
    for name, shape in {_colour_name(shape): shape for shape in figure.shapes}.items():
        look = look_of(shape)
        lines.append(rf"  \definecolor{{{name}}}{{HTML}}{{{look.colour}}}")
        lines.append(rf"  \definecolor{{{name}fill}}{{HTML}}{{{look.fill}}}")
    for ink in dict.fromkeys(ink_of(s) for s in figure.shapes if isinstance(s, Label)):
        lines.append(rf"  \definecolor{{ink{ink}}}{{HTML}}{{{ink}}}")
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


def _colour_name(shape: Shape) -> str:
    if isinstance(shape, Stroke | Label) and shape.series is not None:
        return f"series{shape.series}"
    return shape.role


def _pen(colour: str, look: Look) -> str:
    parts = zip(cycle(("on", "off")), look.dash_lengths)
    pattern = " ".join(f"{state} {length:.2f}pt" for state, length in parts)
    dash = f"dash pattern={pattern}" if pattern else "solid"
    return f"draw={colour}, line width={look.width}pt, {dash}"


def _label(label: Label, window: Window, language: Language) -> str:
    colour, ink = _colour_name(label), f"ink{ink_of(label)}"
    style = f"align=center, text={ink}"
    if label.boxed:
        style += f", {_pen(colour, look_of(label))}, fill={colour}fill"
        style += ", rounded corners=2pt, inner sep=2.5pt"
    elif not label.bare:
        style += ", fill=white, inner sep=1pt"
    words = r" \\ ".join(text(line, language) for line in label.lines)
    node = rf"\node[{style}] at {_at(label.at, window)} {{{words}}};"
    if not label.leader:
        return node
    leader = " -- ".join(_at(point, window) for point in label.leader)
    return rf"\draw[{ink}, line width={LEADER_WIDTH}pt] {leader}; {node}"


def _shape(shape: Shape, window: Window, language: Language) -> str:
    if isinstance(shape, Label):
        return _label(shape, window, language)
    look, colour = look_of(shape), _colour_name(shape)
    pen = _pen(colour, look)
    points = [_at(point, window) for point in shape.points]
    match shape:
        case Polygon():
            outline = f", {pen}" if look.width else ""
            return rf"\fill[{colour}fill{outline}] {' -- '.join(points)} -- cycle;"
        case Stroke():
            return rf"\draw[{colour}, {pen}{', ->' if shape.arrow else ''}] {' -- '.join(points)};"
        case Dots():
            dot = rf"\fill[{colour}] \p circle ({look.dot / 2}pt);"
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
