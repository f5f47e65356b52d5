"""Rosters as learning platforms export them. The keys and folders are those of the first release."""

from pathlib import Path

import openpyxl
import pytest
from helpers import prose

from tutor.teaching.sheets.roster import namesakes, read_roster

BOTH = [("Ann Roth", "1001"), ("Bo Li", "1002")]
# The roster, and the lines that are set aside.
EXPORTS = {
    "canvas": ('Student,ID,SIS User ID,SIS Login ID,Quiz (77)\n,,,,Manual Posting\n    Points Possible,,,,10\nAnn Roth,7,1001,ar,4\nBo Li,8,1002,bl,5\n"Student, Test",9,,f3a,\n', [2, 3, 6]),
    "moodle": ("Vorname,Nachname,ID-Nummer,Rollen\nEva,Ott,,Trainer/in\nAnn,Roth,1001,Teilnehmer/in\nBo,Li,1002,\"Tutor/in, Teilnehmer/in\"\n", [2]),
    "ilias": ("Rolle/Status;Nachname;Vorname;Matrikelnummer\nKursadministrator;Ott;Eva;\nKursmitglied;Roth;Ann;1001\nKursmitglied;Li;Bo;1002\n", [2]),
    "studip": ("Gruppe;Vorname;Nachname;Matrikelnummer\ndozent;Eva;Ott;\nautor;Ann;Roth;1001\nautor;Bo;Li;1002\n", [2]),
    "blackboard": ("Last Name\tFirst Name\tUsername\tStudent ID\nRoth\tAnn\tar\t1001\nLi\tBo\tbl\t1002\nOtt_PreviewUser\tEva\teo_previewuser\t\n", [4]),
    "total": ("Name,ID\nAnn Roth,1001\nBo Li,1002\nTotal,2\n", [4]),
    "summed ids": ("Name,ID\n,-\nAnn Roth,1001\nBo Li,1002\nTotal,2003\n", [2, 5]),
    "total first": ("ID;Name\n1001;Ann Roth\n1002;Bo Li\nSumme: 2\n", [4]),
    "sum in Polish": ("Name,ID,Punkty\nAnn Roth,1001,4\nBo Li,1002,5\nRazem,,9\n", [4]),
    "unknown head": ("Imię;Nazwisko;Indeks\nAnn;Roth;1001\nBo;Li;1002\n", [1]),
    "no head": ("Ann Roth;1001;Student\nEva Ott;9001;Lecturer\nBo Li;1002;Student\n", [2]),
    "their teacher": ("Name,ID,Betreuung\nAnn Roth,1001,Tutor\nBo Li,1002,Tutor\n", []),
}  # fmt: skip


@pytest.mark.parametrize("platform", EXPORTS)
def test_only_students_get_a_sheet(write, platform):
    content, aside = EXPORTS[platform]
    notices = []
    students = read_roster(Path(write("r.csv", content)), warn=notices.append)
    assert [(s.name, s.number) for s in students] == BOTH
    assert [s.key for s in students] == ["1001", "1002"]
    assert [notice.place.line for notice in notices] == aside


def test_a_login_beside_an_empty_id(write):
    content = "Name,ID number,Username,Email\nAnn Roth,,ar,\n,,bl,\nCy Sum,,cs,c@x.org\n"
    students = read_roster(Path(write("r.csv", content)))
    assert [(s.key, s.folder, s.number, s.login, s.mail) for s in students] == [
        ("ann roth", "Ann-Roth", "ar", "ar", ""),
        ("bl", "bl", "bl", "bl", ""),
        ("c@x.org", "Cy-Sum-c", "cs", "cs", "c@x.org"),
    ]
    assert not namesakes(students)


def test_both_names_in_one_column(write):
    [ann] = read_roster(Path(write("r.csv", "Name, Vorname;Matrikelnummer\nRoth, Ann;1001\n")))
    assert (ann.name, ann.key, ann.folder) == ("Roth, Ann", "1001", "1001")
    [ann] = read_roster(Path(write("r.csv", '"Name, Vorname"\n"Roth, Ann"\n')))
    assert (ann.name, ann.key, ann.folder) == ("Roth, Ann", "roth, ann", "Roth-Ann")


def test_a_workbook_with_long_ids_and_a_hidden_sheet():
    book = openpyxl.Workbook()
    for row in (["Name", "ID"], ["A", 12345678900], ["B", 12345678901], ["C", "22345678900"]):
        book.active.append(row)
    book.create_sheet("last year").append(["Old", 999])
    book["last year"].sheet_state = "hidden"
    book.save("r.xlsx")
    notices = []
    students = read_roster(Path("r.xlsx"), warn=notices.append)
    assert [s.folder for s in students] == ["A-12345678900", "B-12345678901", "C-22345678900"]
    assert [s.key for s in students] == ["1.23456789e+10", "12345678901", "22345678900"]
    assert ["last year" in str(notice) for notice in notices] == [True]


def test_an_old_code_page(cli, write):
    write("s.toml", 'title = "T"\n[[exercise]]\nexample = "first"\n')
    write("r.csv", "Name;ID\nMichał Małek;1\n".encode("cp1250"))
    command = ("sheet", "s.toml", "--roster", "r.csv", "--format", "text", "-o")
    assert "--encoding" in prose(cli(*command, "garbled").stderr)
    assert "warning" not in cli(*command, "out", "--encoding", "cp1250").stderr
    assert Path("out/Michał-Małek-1").is_dir()


def test_the_role_student_is_no_heading(write):
    students = read_roster(Path(write("r.csv", "Ann,Roth,Student\nBo,Li,Student\n")))
    assert [student.name for student in students] == ["Ann Roth", "Bo Li"]
