"""The text of an answer that was typed into a learning platform's editor."""

import re
from html.parser import HTMLParser

_LINES = {"p", "div", "li", "pre", "table", "h1", "h2", "h3", "h4", "h5", "h6"}
_UNSEEN = {"head", "script", "style"}


class OnlineText(HTMLParser):
    """A table's rows get bars between their cells. `pictures` counts what has no text."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.pictures = 0
        self._pieces: list[str] = []
        self._open = {"pre": 0, "tr": 0, "unseen": 0}
        # Without such tags, the text's own line ends are all the layout that it has.
        self._flows = bool(re.search(r"(?i)<(?:br|p|div|tr)\b", html))
        self.feed(html)
        self.close()

    @property
    def text(self) -> str:
        return "".join(self._pieces).replace("\xa0", " ")

    def _end_line(self) -> None:
        if self._pieces and not self._pieces[-1].endswith("\n"):
            self._pieces.append("\n")

    def _count(self, tag: str, change: int) -> None:
        kind = "unseen" if tag in _UNSEEN else tag
        if kind in self._open:
            self._open[kind] = max(0, self._open[kind] + change)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._count(tag, 1)
        if tag in ("img", "video", "audio", "object"):
            self.pictures += 1
        elif tag == "tr":
            self._end_line()
        elif tag in ("td", "th"):
            self._pieces.append(" | " if self._pieces and self._pieces[-1][-1] != "\n" else "| ")
        elif tag == "br":
            self._pieces.append(" " if self._open["tr"] else "\n")
        elif tag in _LINES and not self._open["tr"]:
            self._end_line()

    def handle_endtag(self, tag: str) -> None:
        self._count(tag, -1)
        if tag == "tr":
            self._pieces.append(" |\n")
        elif tag == "table":
            self._open["tr"] = 0
            self._pieces.append("\n")
        elif tag in _LINES and not self._open["tr"]:
            self._end_line()

    def handle_data(self, data: str) -> None:
        if self._flows and not self._open["pre"]:
            data = re.sub(r"[ \t]*\n[ \t\n]*", " " if data.strip() else "", data)
        if data and not self._open["unseen"]:
            self._pieces.append(data)
