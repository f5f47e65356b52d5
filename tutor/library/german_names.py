"""The German names of the things in the bundled examples. The English ones stay understood."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from tutor.core.options import Options, Setting

_PAIRS = {
    "allocation-sales": "North Nord, Centre Mitte, South Süd",
    "assignment-relay": "back Rücken, breast Brust, fly Delfin, lane Bahn",
    "game": "rock Stein, paper Papier, scissors Schere",
    "knapsack-hike": "tent Zelt, stove Kocher, rope Seil, camera Kamera",
    "largest-circle": "bottom unten, left links, top oben, right rechts",
    "nonlinear-utility": "bread Brot, cheese Käse, budget Budget",
    "project-mpm": "dig Aushub, pipes Rohre, cables Kabel, fill Verfüllen, inspect Abnahme",
    "project-pert": "design Entwurf, order Einkauf, build Bau, manual Handbuch, test Test",
    "stages-replacement": "keep behalten, replace ersetzen",
    "transport-shortage": "Quarry Steinbruch, Pit Grube, Road Straße, Bridge Brücke, Dam Damm",
    "tsp-one-way": "Bakery Bäckerei, Church Kirche, Market Markt, School Schule, Station Bahnhof",
}
_WORD = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True)
class Glossary:
    """Names, each with the one that stands in its place."""

    names: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, example: str) -> "Glossary":
        pairs = (pair.partition(" ") for pair in _PAIRS.get(example, "").split(", ") if pair)
        return cls({english: german for english, _, german in pairs})

    def back_in_json(self, text: str) -> str:
        """JSON does not depend on the language, so it gets the English names again."""
        for english, german in self.names.items():
            text = re.sub(rf"\b{re.escape(json.dumps(german)[1:-1])}\b", english, text)
        return text

    def translate(self, text: str) -> str:
        folded = {old.casefold(): new for old, new in self.names.items()}
        return _WORD.sub(lambda word: folded.get(word[0].casefold(), word[0]), text)

    def is_used_in(self, text: str) -> bool:
        """Whether the text has more of the new names than of the old."""
        words = set(_WORD.findall(text))
        return len(words.intersection(self.names.values())) > len(words.intersection(self.names))

    def in_file(self, text: str) -> str:
        """The comments stay as they are."""
        lines = text.splitlines(keepends=True)
        return "".join(s if s.startswith(("#", "\\")) else self.translate(s) for s in lines)

    def in_options(self, options: Options) -> Options:
        settings = {name: self._in_setting(value) for name, value in options.settings.items()}
        return replace(options, path=self.translate(options.path), settings=settings)

    def _in_setting(self, value: Setting) -> Setting:
        if isinstance(value, bool):
            return value
        return self.translate(value) if isinstance(value, str) else list(map(self.translate, value))
