"""Whose work each file is. What cannot be told for certain is listed, never guessed."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

from tutor.core.message import Message
from tutor.teaching.grading import messages as say
from tutor.teaching.grading.directory import Directory, stem_of
from tutor.teaching.grading.moodle import MoodleFolder, Participant, moodle_folder
from tutor.teaching.grading.sections import codes_in, without_exercise
from tutor.teaching.grading.submissions import HandedFile, leads_outside
from tutor.teaching.sheets.record import Variant
from tutor.teaching.sheets.roster import Student, folder_name


@dataclass
class Submission:
    """One student with what they handed in, if anything. `notes` ask the teacher to look."""

    student: Student
    variant: Variant
    files: list[HandedFile] = field(default_factory=list)
    folder: MoodleFolder | None = None
    notes: list[Message] = field(default_factory=list)


@dataclass(frozen=True)
class Unmatched:
    name: str
    files: Sequence[HandedFile]
    why: Message


@dataclass
class _Bundle:
    """A Moodle participant's files, or one loose file. `paths` are those that its author chose."""

    folder: MoodleFolder | None
    files: list[HandedFile] = field(default_factory=list)
    paths: list[tuple[str, ...]] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.folder.name if self.folder else self.files[0].name


@dataclass(frozen=True)
class _Claim:
    """Who may be the author. One that is not `firm` rests on what the author wrote."""

    owners: set[int]
    firm: bool = True


def _bundles(files: Sequence[HandedFile]) -> list[_Bundle]:
    bundles: dict[object, _Bundle] = {}
    for k, file in enumerate(files):
        folder, path = moodle_folder(file.path) or (None, file.path)
        key = (folder.participant, folder.person) if folder else k
        bundle = bundles.setdefault(key, _Bundle(folder))
        bundle.files.append(file)
        bundle.paths.append(path)
    return list(bundles.values())


class Matcher:
    def __init__(self, variants: Sequence[Variant], participants: Sequence[Participant]) -> None:
        self.variants, self.directory = variants, Directory(variants)
        self.participants = {participant.number: participant for participant in participants}
        self.has_roster = any(v.student.name or v.student.number for v in variants)
        self.unmatched: list[Unmatched] = []

    def match(self, files: Sequence[HandedFile]) -> list[Submission]:
        for file in files:
            if leads_outside(file.path):
                self.unmatched.append(Unmatched(file.name, [file], say.LEADS_OUTSIDE()))
        bundles = _bundles([file for file in files if not leads_outside(file.path)])
        return self._by_roster(bundles) if self.has_roster else self._without_roster(bundles)

    def _listed(self, participant: Participant, name: str = "") -> set[int]:
        """By the worksheet's id or address, or else by a name, unless these contradict it."""
        if known := self.directory.by_ids([participant.mail, *participant.ids]):
            return known
        named = self.directory.by_name(participant.name) or self.directory.by_name(name)
        return {k for k in named if not (participant.mail and self.variants[k].student.mail)}

    def _written_by(self, bundle: _Bundle) -> set[int]:
        """By the ids in its files' names, or else by the codes of its forms."""
        ids = {k for path in bundle.paths for k in self.directory.ids_in(path)}
        return ids or self.directory.by_codes(c for f in bundle.files for c in codes_in(f.data))

    def _claim(self, bundle: _Bundle) -> _Claim:
        folder, directory = bundle.folder, self.directory
        if folder is None:
            ids, known = directory.ids_in(bundle.paths[0]), directory.names_in(bundle.paths[0])
            if ids:
                return _Claim((ids & known) or (ids | known))
        elif folder.participant in self.participants:
            known = self._listed(self.participants[folder.participant], folder.person)
            named = directory.by_name(folder.person)
            if known and named and not known & named:  # another assignment's worksheet
                return _Claim(known | named)
        else:
            known = directory.by_name(folder.person)
        if len(known) == 1:
            return _Claim(known)
        if folder and not known:  # a stranger may well hand in a classmate's form
            return _Claim({k for path in bundle.paths for k in directory.ids_in(path)}, firm=False)
        written = self._written_by(bundle)
        if known:
            return _Claim((known & written) or known, firm=False)
        return _Claim(written if len(written) == 1 else set(), firm=False)

    def _by_roster(self, bundles: Sequence[_Bundle]) -> list[Submission]:
        submissions = [Submission(variant.student, variant) for variant in self.variants]
        claims = [(bundle, self._claim(bundle)) for bundle in bundles]
        taken = {k for _, c in claims if c.firm and len(c.owners) == 1 for k in c.owners}
        own = defaultdict[int, list[tuple[_Bundle, _Claim]]](list)
        for bundle, claim in claims:
            if len(claim.owners) > 1:
                self._leave_open(bundle, [submissions[k] for k in sorted(claim.owners)])
            elif not claim.owners or (not claim.firm and claim.owners <= taken):
                self.unmatched.append(Unmatched(bundle.name, bundle.files, say.STRANGER()))
            else:
                own[min(claim.owners)].append((bundle, claim))
        for k, claimed in own.items():
            self._hand_over(submissions[k], claimed)
        self._add_participants(submissions)
        return submissions

    def _leave_open(self, bundle: _Bundle, candidates: Sequence[Submission]) -> None:
        names = [candidate.student.folder for candidate in candidates[:5]]
        self.unmatched.append(Unmatched(bundle.name, bundle.files, say.AMBIGUOUS(names=names)))
        for candidate in candidates:
            candidate.notes.append(say.MAY_BE_THEIRS(name=bundle.name))

    def _hand_over(self, to: Submission, claimed: Sequence[tuple[_Bundle, _Claim]]) -> None:
        folders = [bundle.folder for bundle, _ in claimed if bundle.folder]
        for bundle, claim in claimed:
            if len({folder.participant for folder in folders}) > 1:
                why = say.SEVERAL_PARTICIPANTS(name=to.student.folder)
                self.unmatched.append(Unmatched(bundle.name, bundle.files, why))
                to.notes.append(say.MAY_BE_THEIRS(name=bundle.name))
                continue
            to.files += bundle.files
            to.folder = to.folder or bundle.folder
            if not claim.firm:
                to.notes.append(say.BY_OWN_WORD(name=bundle.name))

    def _add_participants(self, submissions: Sequence[Submission]) -> None:
        """The worksheet also tells the number of who handed in elsewhere, or not at all."""
        used = {submission.folder.participant for submission in submissions if submission.folder}
        rows = defaultdict[int, list[Participant]](list)
        for participant in self.participants.values():
            if len(owners := self._listed(participant)) == 1:
                rows[min(owners)].append(participant)
        for k, (row, *others) in rows.items():
            if not (others or submissions[k].folder or row.number in used):
                submissions[k].folder = MoodleFolder(row.name, row.number)

    def _without_roster(self, bundles: Sequence[_Bundle]) -> list[Submission]:
        """Whoever hands in is a student. Of numbered variants, the work must name its own."""
        shared = _shared_folders([b.paths[0][:-1] for b in bundles if not b.folder])
        found: dict[str, Submission] = {}
        for bundle in bundles:
            owners = self._written_by(bundle) if self.variants[0].student.key else {0}
            if len(owners) != 1:
                self.unmatched.append(Unmatched(bundle.name, bundle.files, say.NO_VARIANT()))
                continue
            variant = self.variants[min(owners)]
            student = self._author(bundle, variant, shared)
            submission = Submission(student, variant, folder=bundle.folder)
            found.setdefault(student.folder, submission).files += bundle.files
        used = {submission.variant.student.key for submission in found.values()}
        idle = (v for v in self.variants if v.student.key and v.student.key not in used)
        return [*found.values(), *(Submission(_numbered(v), v) for v in idle)]

    def _author(self, bundle: _Bundle, variant: Variant, shared: Sequence[str]) -> Student:
        if folder := bundle.folder:
            row = self.participants.get(folder.participant, Participant(0, "", "", ()))
            key = f"{folder_name(folder.person)}-{folder.participant}"
            return Student(key, key, folder.person, next(iter(row.ids), ""), row.mail)
        if variant.student.key:
            return _numbered(variant)
        first, *deeper = bundle.paths[0][len(shared) :]
        name = without_exercise(first if deeper else stem_of(first)).strip(" ._-")
        name = name or next(reversed(shared), stem_of(first))
        return Student(name, folder_name(name), name, name)


def _numbered(variant: Variant) -> Student:
    return replace(variant.student, number=variant.student.folder)


def _shared_folders(paths: Sequence[tuple[str, ...]]) -> list[str]:
    levels = zip(*paths, strict=False)
    return [level[0] for level in takewhile(lambda level: len(set(level)) == 1, levels)]
