"""The layout in which a working is written.

Each observation lists the settings that would print what was seen. The preset that agrees with
the most of them fills in the rest.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import product
from typing import Any

from tutor.core.message import LANGUAGES
from tutor.document.layout import NUMBERED_SCHEME, Layout, head_text
from tutor.document.layout_presets import PRESETS
from tutor.framework.topic import SampleLayout
from tutor.topics.linear.added_names import BAR, TILDE, added_names
from tutor.topics.linear.marking import moves
from tutor.topics.linear.marking.cells import Signs
from tutor.topics.linear.marking.comparing import Comparison
from tutor.topics.linear.marking.frames import (
    Observation,
    corner_name,
    label_kind,
    observe_frame,
    seen,
    z_head,
)
from tutor.topics.linear.marking.marker import Marker
from tutor.topics.linear.marking.objectives import DIFFERENCE, Convention, Goal, Role, goal_line
from tutor.topics.linear.marking.tokens import folded
from tutor.topics.linear.marking.written import WrittenRow

_SYMBOL = re.compile(r"[^\W\d_]{1,12}[0-9]{0,3}['*]?")
_WITH_MINUS = "with_minus"  # no key: it says that `negated_name` is the `objective_name`
_SCHEMES = {
    "slacks": ("continued", "letters"),
    "surpluses": ("",),
    "artificials": ("continued", "barred"),
}


def layout_of(marker: Marker, conventions: Sequence[Convention]) -> SampleLayout:
    """`conventions` are all that fit the numbers as well as the marker's own."""
    observer = _Observer(marker, conventions)
    observations = [o for o in observer.observations() if o]

    def filled(preset: Layout) -> tuple[float, Layout]:
        chosen = [min(o, key=lambda settings: _distance(preset, settings)) for o in observations]
        changes = {k: v for c in chosen for k, v in c.items() if not _agrees(preset, k, v)}
        changes.pop(_WITH_MINUS, None)
        layout = replace(preset, **changes)
        minus = next((c[_WITH_MINUS] for c in chosen if _WITH_MINUS in c), None)
        if minus is not None and not _agrees(layout, _WITH_MINUS, minus):
            name = layout.objective_name
            layout = replace(layout, negated_name=name if minus else name.swapcase())
        # A preset's name for an objective may take a letter away from the slacks.
        clash = 0 if observer.has_own_names(layout) else 2
        return clash + sum(_distance(preset, c) for c in chosen), layout

    _, layout = min(map(filled, PRESETS.values()), key=lambda candidate: candidate[0])
    decided = {k for o in observations for k in o[0] if all(s.get(k) == o[0][k] for s in o)}
    return SampleLayout(layout, [f.name for f in fields(Layout) if f.name not in decided])


def _agrees(preset: Layout, key: str, value: Any) -> bool:
    if key == _WITH_MINUS:
        return bool(value == (preset.negated_name == preset.objective_name))
    own = getattr(preset, key)
    if key.endswith("_head") or key == "no_ratio":
        spelled = {folded(head_text(own, language)).replace("–", "-") for language in LANGUAGES}
        capitals = {re.sub("[_ ]", "", head_text(own, language)) for language in LANGUAGES}
        return folded(value) in spelled and (not value.isalpha() or value in capitals)
    return bool(own == value)


def _distance(preset: Layout, settings: Mapping[str, Any]) -> float:
    """Few courses negate the corner or turn a maximum into a minimum."""
    rare = {"corner": "negated", "sense": "min"}
    unlike = (key for key, value in settings.items() if not _agrees(preset, key, value))
    return sum(1.4 if rare.get(key) == settings[key] else 1 for key in unlike)


@dataclass(frozen=True)
class _Observer:
    marker: Marker
    conventions: Sequence[Convention]

    @cached_property
    def _results(self) -> list[Comparison]:
        return [verdict.comparison for verdict in self.marker.verdicts if verdict.comparison]

    @cached_property
    def _roles(self) -> list[tuple[WrittenRow, Role]]:
        return [item for result in self._results for item in result.roles.items()]

    @cached_property
    def _m_row(self) -> bool:
        return any(role.goal == "auxiliary" and row.label == "M" for row, role in self._roles)

    @property
    def _is_dictionary(self) -> bool:
        return self.marker.work.tableaus[0].is_dictionary

    def _rows(self, phase_one: bool) -> list[WrittenRow]:
        rows = ((row, role) for row, role in self._roles if role.kind == "row" and row.label != "M")
        return [row for row, role in rows if (role.goal == "auxiliary") == phase_one]

    def observations(self) -> Iterator[Observation]:
        marker = self.marker
        first = marker.verdicts[0]
        yield list(self._senses()) or list(self._own_senses())
        yield from self._names()
        yield from self._artificials()
        yield list(self._schemes())
        if first.comparison and first.trails:
            pivots_on = moves.ending(first.trails.positions[-1]) is None
            primal = first.trails.tableaus[-1].primal_feasible
            yield from observe_frame(first.comparison, marker.work.tableaus, pivots_on and primal)

    def _directions(self, phase_one: bool, signs: Signs) -> list[int]:
        """1 if the tableau maximises. Its costs tell, or a label such as c_j − z_j."""
        if sign := self.marker.habits.cost_signs.get(phase_one):
            return [sign]
        if self._is_dictionary:
            return [signs.entries]
        first = self._results[0]
        if first.shows("auxiliary") == phase_one and not self._m_row:
            own: Goal = "with-m" if first.shows("with-m") else "z"
            fitting = first.pricing.fitting_signs("auxiliary" if phase_one else own)
            if len(fitting) == 1:
                return fitting
        for row in self._rows(phase_one):
            if difference := DIFFERENCE.fullmatch(folded(row.label)):
                return [signs.entries if difference[1] == "z" else -signs.entries]
        return [1, -1]

    def _signs(self, signs: Signs, direction: int) -> dict[str, Any]:
        if self._is_dictionary:
            return {}
        settings = {"row_sign": "zj-cj" if signs.entries == direction else "cj-zj"}
        if any(role.kind == "totals" for _, role in self._roles):
            return settings
        return {**settings, "corner": "value" if signs.value == direction else "negated"}

    def _senses(self) -> Iterator[dict[str, Any]]:
        """Both objectives share the signs of the layout."""
        problem = self.marker.work.opening.form.problem
        shown = [phase_one for phase_one in (False, True) if self._rows(phase_one)]
        for convention in self.conventions:
            signs = {False: convention.z, True: convention.auxiliary}
            for directions in product(*(self._directions(p, signs[p]) for p in shown)):
                chosen = dict(zip(shown, directions, strict=True))
                parts = [self._objective(p, signs[p], direction) for p, direction in chosen.items()]
                own = {key: value for part in parts for key, value in (part or {}).items()}
                if any(part is None or not part.items() <= own.items() for part in parts):
                    continue
                yield own
                if chosen.get(False) == problem.sign:
                    yield {**own, "sense": "kept"}

    def _own_senses(self) -> Iterator[dict[str, Any]]:
        """Where no layout has both objectives' signs, the true objective's count."""
        for phase_one in (p for p in (False, True) if self._rows(p)):
            signs = self.marker.convention.of("auxiliary" if phase_one else "z")
            for direction in self._directions(phase_one, signs):
                sense = {"phase_one" if phase_one else "sense": "max" if direction > 0 else "min"}
                yield {**self._signs(signs, direction), **sense}
            return

    def _objective(self, phase_one: bool, signs: Signs, direction: int) -> dict[str, Any] | None:
        """None where the row's name, corner or z column contradicts these signs."""
        settings, row = self._signs(signs, direction), self._rows(phase_one)[0]
        settings["phase_one" if phase_one else "sense"] = "max" if direction > 0 else "min"
        words = [
            w
            for r, role in self._roles
            for w in r.draft.source.words
            if r is row or role.kind == "totals"
        ]
        minus = any(word.text.startswith("-") for word in words)
        result = next(r for r in self._results if row in r.roles)
        named = corner_name(result.written, row) if "corner" in settings else None
        if named:
            minus = named.text.startswith("-") != (settings["corner"] == "negated")
            value = signs.outward(None, goal_line(result.tableau, result.roles[row].goal)[None])
            if named.states and named.states.says(-value) and value != 0:
                return None
        if row.unit and row.unit.number:
            by_unit = (row.unit.number < 0) == (settings.get("row_sign") == "zj-cj")
            if named and by_unit != minus:
                return None
            minus = by_unit
        negated = (
            direction > 0 if phase_one else direction != self.marker.work.opening.form.problem.sign
        )
        if not negated:
            return None if minus else settings
        telling = minus or row.unit or any(w.equals for w in words) or self._is_dictionary
        return {**settings, _WITH_MINUS: minus} if telling else settings

    def _names(self) -> Iterator[Observation]:
        first = self.marker.work.tableaus[0]
        main, auxiliary = self._rows(False), self._rows(True)
        for rows, key in ((main, "objective_name"), (auxiliary, "phase_one_name")):
            if not rows:
                continue
            totals = [
                r
                for r, role in self._roles
                if role.kind == "totals" and rows is (auxiliary or main)
            ]
            stated = [w.text for r in (rows[0], *totals) for w in r.draft.source.words if w.equals]
            head = (
                z_head(first)
                if rows[0] in first.others and rows[0].unit and rows[0].unit.number
                else ""
            )
            delta = (
                re.sub("_?j$", "", rows[0].label[1:])
                if label_kind(rows[0].label) == "delta"
                else ""
            )
            texts = (text.lstrip("- ") for text in (*stated, head, delta, rows[0].label))
            symbol = next((t for t in texts if _SYMBOL.fullmatch(t.removesuffix(TILDE))), "")
            if symbol.endswith(TILDE):
                yield seen(phase_one_name="~", objective_name=symbol.removesuffix(TILDE))
            elif symbol:
                yield seen(**{key: symbol})
        if (labelled := auxiliary or main) and not self._is_dictionary:
            words = labelled[0].draft.source.words
            valued = any(row.stated for row in first.rows.values())
            corner_only = len(words) == 1 and words[0].equals and not valued
            kind = "none" if corner_only else label_kind(labelled[0].label)
            shown = [r for r, role in self._roles if r in first.others and role.kind != "costs"]
            beside = len(shown) > 1 and kind == "name"  # two rows need labels
            yield [{"row_label": x} for x in (("name", "none") if beside else (kind,))]

    def _artificials(self) -> Iterator[Observation]:
        amounts = [t for row, _ in self._roles for t in row.cells.values() if t.amount]
        if mixed := [t.text for t in amounts if t.amount and t.amount.m and t.amount.number]:
            if self._is_dictionary:  # its numbers have been rewritten, so its lines must tell
                lines = " ".join(row.draft.source.line.text for row, _ in self._roles)
                mixed = re.findall(r"\((?=[^()]*M)[^()]+ [-+] [^()]+\)", lines)
            yield [{"m_first": bool(re.search(r"M.*[-+]", text))} for text in mixed[:1]]
        if self._m_row or self.marker.habits.inline_m:
            yield seen(m_row=self._m_row)
        if self._rows(True):
            result = self.marker.verdicts[0].comparison
            yield seen(phase_one_alone=not (result and result.shows("z")))

    def _schemes(self) -> Iterator[dict[str, Any]]:
        """Those under which the added variables get the student's names."""
        form = self.marker.work.opening.form
        labels = self._added_labels
        stems = dict.fromkeys(
            label.rstrip("0123456789")
            for label in labels.values()
            if label[-1].isdigit() and BAR not in label
        )
        numbered = [f"{stem}{{{n}}}" for stem in list(stems)[:3] for n in ("count", "row")]
        numbered = [scheme for scheme in numbered if NUMBERED_SCHEME.fullmatch(scheme)]
        keys = ["slacks"]
        keys += ["surpluses"] if any(r.slack and r.terms[r.slack] < 0 for r in form.rows) else []
        keys += ["artificials"] if any(x in labels for x in form.artificials) else []
        for schemes in product(*([*_SCHEMES[key], *numbered] for key in keys)):
            settings: dict[str, Any] = dict(zip(keys, schemes, strict=True))
            if self.has_own_names(replace(Layout(), **settings)):
                yield settings

    @cached_property
    def _added_labels(self) -> dict[str, str]:
        work, form = self.marker.work, self.marker.work.opening.form
        added = [c.name for c in form.columns if c.role != "variable" and c.name != form.auxiliary]
        return {x: work.labels[x].replace("_", "") for x in added if x in work.labels}

    def has_own_names(self, layout: Layout) -> bool:
        given = added_names(self.marker.work.opening.form, layout)
        return all(given.get(x) == label for x, label in self._added_labels.items())
