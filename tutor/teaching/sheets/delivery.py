"""Moves finished files into the output folder without losing anybody's work."""

import json
from collections.abc import Iterable, Mapping, Sequence
from hashlib import sha256
from pathlib import Path

from tutor.core.errors import InputError, Place
from tutor.files.output import write_file
from tutor.teaching.sheets import messages as say

MANIFEST = ".lp-tutor-written.json"
Hashes = Mapping[str, list[str]]


def _hash(path: Path) -> str | None:
    try:
        return sha256(path.read_bytes()).hexdigest() if path.is_file() else None
    except OSError:
        return None


def _written(folder: Path) -> Hashes:
    """Without a readable manifest, every file counts as somebody else's."""
    try:
        files = json.loads((folder / MANIFEST).read_text("utf-8"))["sha256"]
        return {name: list(map(str, hashes)) for name, hashes in files.items()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}


def _record(folder: Path, hashes: Hashes) -> None:
    write_file(folder / MANIFEST, json.dumps({"format": 1, "sha256": hashes}, indent=1))


def deliver(
    drafts: Path, folder: Path, inputs: Iterable[Path], force: bool, renews: tuple[str, ...] = ()
) -> None:
    """Copy all of `drafts` to `folder`, or nothing. Not even `force` replaces an input.

    Earlier, unedited files whose names begin with one of `renews` go if they have no successor.
    """
    written, kept = _written(folder), {path.resolve() for path in inputs}
    files = sorted(path for path in drafts.rglob("*") if path.is_file())
    new = {path.relative_to(drafts).as_posix(): str(_hash(path)) for path in files}
    present = {name: _hash(folder / name) for name in new if (folder / name).exists()}
    for name in [name for name in present if (folder / name).resolve() in kept]:
        if present.pop(name) != new.pop(name):
            raise InputError(say.OVERWRITES(), Place(str(folder / name)))
    if not force:
        _refuse(folder, [n for n in present if present[n] not in (new[n], *written.get(n, ()))])
    # Both versions are on record meanwhile, so that an interrupted run can be repeated.
    _record(folder, {**written, **{n: [*written.get(n, ()), new[n]] for n in new}})
    for name in new:
        write_file(folder / name, (drafts / name).read_bytes())
    _record(folder, {**written, **{name: [new[name]] for name in new}})
    for name in (name for name in written if name.startswith(renews) and name not in new):
        path = folder / name
        if _hash(path) in written[name] and path.resolve() not in kept:
            path.unlink()
            if path.parent != folder and not any(path.parent.iterdir()):
                path.parent.rmdir()


def check_ahead(folder: Path, names: Iterable[str]) -> None:
    """Refuse now what `deliver` would refuse when all the work is done."""
    written = _written(folder)
    present = (name for name in names if (folder / name).exists())
    _refuse(folder, [n for n in present if _hash(folder / n) not in written.get(n, ())])


def _refuse(folder: Path, lost: Sequence[str]) -> None:
    if lost:
        why = say.EDITED if lost[0] in _written(folder) else say.FOREIGN
        some = ", ".join(lost[1:6]) + (", …" if lost[6:] else "")
        others = (" ", say.ALSO(count=len(lost) - 1, files=some)) if lost[1:] else ""
        raise InputError(say.NOT_WRITTEN(why=why(), others=others), Place(str(folder / lost[0])))
