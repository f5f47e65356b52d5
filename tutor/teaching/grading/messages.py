from tutor.core.message import Phrase

# The teacher's files.
NO_SHEET_FOLDER = Phrase(
    "This is not a folder that `lp-tutor sheet` wrote. Name that folder first, and then the submissions.",
    "Diesen Ordner hat nicht `lp-tutor sheet` geschrieben. Nennen Sie zuerst den Ordner der Blätter und dann die Abgaben.",
)
OLD_FOLDER = Phrase(
    "This folder has no `grading.json`, so it is graded from `answers.csv` and the problem files. These lack the sheet's title, the students' e-mail addresses and logins, and the options of tasks other than `solve`. Run `sheet` again to add them; the problems stay the same.",
    "Diesem Ordner fehlt `grading.json`; bewertet wird daher nach `answers.csv` und den Problemdateien. Darin fehlen der Titel des Blatts, E-Mail-Adressen und Logins sowie die Optionen aller Teilaufgaben außer `solve`. Führen Sie `sheet` erneut aus, um sie zu ergänzen; die Aufgaben bleiben dieselben.",
)
UNKNOWN_OPTIONS = Phrase(
    "The folder does not tell what exactly {tasks} asked, so {tasks|it is|they are} left for you to mark.",
    "Der Ordner verrät nicht, was in {tasks} genau gefragt war; das müssen Sie selbst bewerten.",
)
DAMAGED_KEY = Phrase(
    "This is not the answer key as `sheet` wrote it. Run `sheet` again with `--force`.",
    "Das ist nicht der Lösungsschlüssel, wie `sheet` ihn geschrieben hat. Führen Sie `sheet` erneut mit `--force` aus.",
)
NO_POINTS_AT_ALL = Phrase(
    "The sheet gives no points, so each task counts 1.",
    "Das Blatt nennt keine Punkte; jede Teilaufgabe zählt daher einen Punkt.",
)
WITHOUT_POINTS = Phrase(
    "The sheet gives no points for {tasks}, so {tasks|it gets|they get} feedback only.",
    "Das Blatt nennt für {tasks} keine Punkte; dafür gibt es nur eine Rückmeldung.",
)
NO_TYPST = Phrase(
    "Feedback as PDF needs the package `typst`. Install it, or use `--feedback html`.",
    "Rückmeldungen als PDF brauchen das Paket `typst`. Installieren Sie es oder verwenden Sie `--feedback html`.",
)
NO_ZIP = Phrase(
    "This is neither a folder nor a zip file that can be read.",
    "Das ist weder ein Ordner noch eine lesbare Zip-Datei.",
)
TOO_MANY_FILES = Phrase(
    "There are more than {limit} files here. Grade the class in parts.",
    "Hier liegen mehr als {limit} Dateien. Bewerten Sie den Kurs in Teilen.",
)
NO_GRADE_COLUMN = Phrase(
    "This table has no column `Grade`. Use the grading worksheet as Moodle gives it, of an assignment that is graded in points.",
    "Diese Tabelle hat keine Spalte `Bewertung`. Verwenden Sie die Bewertungstabelle aus Moodle unverändert, und zwar von einer Aufgabe mit Punkten.",
)
NO_PARTICIPANT = Phrase(
    "Each row of the worksheet needs an identifier of its own, such as `Participant 123`. Download the worksheet again.",
    "Jede Zeile der Bewertungstabelle braucht eine eigene Kennung wie `Teilnehmer/in123`. Laden Sie die Tabelle erneut herunter.",
)
OTHER_MAXIMUM = Phrase(
    "The worksheet's maximum grade is {found}, but the sheet has {points} points. They are entered unscaled, and Moodle skips a grade above its maximum.",
    "Die Bestwertung der Tabelle ist {found}, das Blatt hat aber {points} Punkte. Sie werden nicht umgerechnet, und Moodle übergeht Bewertungen über der Bestwertung.",
)
NOT_IN_WORKSHEET = Phrase(
    "No row of the worksheet is known to be that of {names}. Their points are in `grades.csv` only.",
    "Für {names} ist keine Zeile der Bewertungstabelle bekannt. Die Punkte stehen nur in `grades.csv`.",
)
FOREIGN_GRADES = Phrase(
    "This file is not known to come from `grade`, so points entered by hand cannot be told from the rest. Choose another output folder, or overwrite with `--force`.",
    "Diese Datei ist nicht als Ausgabe von `grade` vermerkt; von Hand eingetragene Punkte sind daher nicht zu erkennen. Wählen Sie einen anderen Ausgabeordner oder überschreiben Sie mit `--force`.",
)
NO_KEY_COLUMN = Phrase(
    "The column `key` is missing, which tells whose row each is. Restore it.",
    "Die Spalte `Schlüssel` fehlt; sie ordnet die Zeilen den Personen zu. Stellen Sie sie wieder her.",
)
LOST_COLUMN = Phrase(
    "The column `{title}` is missing or renamed. Restore it.",
    "Die Spalte `{title}` fehlt oder wurde umbenannt. Stellen Sie sie wieder her.",
)
UNKNOWN_ROW = Phrase(
    "This row has an unknown or repeated key, or more cells than there are titles. Mend or remove it; a new student goes into the roster.",
    "Diese Zeile hat einen unbekannten oder doppelten Schlüssel oder mehr Zellen als Überschriften. Korrigieren oder entfernen Sie sie; neue Personen gehören in die Teilnehmerliste.",
)
NOT_POINTS = Phrase(
    "`{found}` is not a number of points. Write a number that is not negative, or leave the cell empty.",
    "`{found}` ist keine Punktzahl. Schreiben Sie eine nicht negative Zahl oder lassen Sie die Zelle leer.",
)
OTHER_SHEET = Phrase(
    "The points entered by hand for {name} belong to another sheet. Choose another output folder, or empty those cells.",
    "Die von Hand eingetragenen Punkte für {name} gehören zu einem anderen Blatt. Wählen Sie einen anderen Ausgabeordner oder leeren Sie diese Zellen.",
)
NO_LONGER_LISTED = Phrase(
    "{names} {names|is|are} no longer in the class. The points entered by hand are kept for a return.",
    "{names} {names|gehört|gehören} nicht mehr zum Kurs. Die von Hand eingetragenen Punkte bleiben gespeichert.",
)
ABOVE_MAXIMUM = Phrase(
    "Points entered by hand exceed the maximum for {names}. They count as entered.",
    "Bei {names} liegen von Hand eingetragene Punkte über der Höchstzahl. Sie zählen wie eingetragen.",
)
BRIEF_FEEDBACK = Phrase(
    "This feedback has the points but not the marked working. {why}",
    "Diese Rückmeldung nennt die Punkte, aber nicht die Korrektur. {why}",
)
NO_FEEDBACK = Phrase(
    "This feedback could not be written. {why}",
    "Diese Rückmeldung konnte nicht geschrieben werden. {why}",
)

# Whose work it is.
STRANGER = Phrase(
    "No student on the roster is known to be its author.",
    "Die Abgabe lässt sich niemandem auf der Teilnehmerliste zuordnen.",
)
AMBIGUOUS = Phrase(
    "Nothing tells {names} apart here. Give this assignment's `--worksheet`, or name the file by its author's id.",
    "{names} sind hier nicht zu unterscheiden. Geben Sie mit `--worksheet` die Bewertungstabelle dieser Aufgabe an oder benennen Sie die Datei nach der Matrikelnummer.",
)
SEVERAL_PARTICIPANTS = Phrase(
    "Several participants fit {name}. Give `--worksheet`, or remove the wrong submission.",
    "Mehrere Abgaben verschiedener Konten passen zu {name}. Geben Sie `--worksheet` an oder entfernen Sie die falsche.",
)
NO_VARIANT = Phrase(
    "Neither its name nor a form's heading tells which variant it is.",
    "Weder der Name noch die Überschrift eines Formulars verrät die Variante.",
)
MAY_BE_THEIRS = Phrase(
    "{name} may be this student's work.", "{name} könnte die Abgabe dieser Person sein."
)
BY_OWN_WORD = Phrase(
    "{name} is matched only by an id or a form that its author chose.",
    "{name} ist nur über eine selbst angegebene Kennung oder das Formular zugeordnet.",
)

# Why a person must mark it.
IS_A_LINK = Phrase(
    "This is a link or a device, and is not followed.",
    "Das ist eine Verknüpfung oder ein Gerät und wird nicht geöffnet.",
)
ENCRYPTED = Phrase("The file is encrypted.", "Die Datei ist verschlüsselt.")
ODD_COMPRESSION = Phrase(
    "The file is packed with an unusual method.",
    "Die Datei ist mit einem unüblichen Verfahren gepackt.",
)
DAMAGED = Phrase(
    "The file is damaged, or cannot be opened.",
    "Die Datei ist beschädigt oder lässt sich nicht öffnen.",
)
LEADS_OUTSIDE = Phrase(
    "The file's name leads outside the archive, so it is not read.",
    "Der Dateiname führt aus dem Archiv hinaus; die Datei wird nicht gelesen.",
)
IS_AN_ARCHIVE = Phrase(
    "An archive among the submissions is not opened.",
    "Ein Archiv unter den Abgaben wird nicht geöffnet.",
)
IS_NO_TEXT = Phrase(
    "This is a picture or a document, not plain text.",
    "Das ist ein Bild oder ein Dokument, kein reiner Text.",
)
HAS_PICTURE = Phrase("The text holds a picture.", "Der Text enthält ein Bild.")
TOO_LARGE = Phrase("The file is larger than {limit} MB.", "Die Datei ist größer als {limit} MB.")
TOO_MUCH = Phrase(
    "The submissions together exceed {limit} MB, so this file was not read.",
    "Die Abgaben sind zusammen größer als {limit} MB; diese Datei wurde nicht gelesen.",
)
TOO_MANY_EACH = Phrase(
    "The submission has more than {limit} files.", "Die Abgabe hat mehr als {limit} Dateien."
)
TOO_MANY_SECTIONS = Phrase(
    "The file has more than {limit} sections.", "Die Datei hat mehr als {limit} Abschnitte."
)
TOO_SLOW = Phrase(
    "It was stopped after {seconds} s.", "Die Bearbeitung wurde nach {seconds} s abgebrochen."
)
CRASHED = Phrase(
    "The program failed on it ({fault}).", "Das Programm ist daran gescheitert ({fault})."
)
BY_HAND_ONLY = Phrase("This task is marked by hand.", "Diese Aufgabe wird von Hand bewertet.")
OTHER_FORM = Phrase(
    "This is the form of another variant, exercise or sheet.",
    "Das ist das Formular einer anderen Variante, einer anderen Aufgabe oder eines anderen Blatts.",
)
OTHER_TASK = Phrase(
    "The work fits exercise {task}, not the one that it names.",
    "Die Rechnung passt zu Aufgabe {task}, nicht zur angegebenen.",
)
OTHER_PROBLEM = Phrase(
    "The numbers seem to be those of another problem.",
    "Die Zahlen scheinen zu einem anderen Problem zu gehören.",
)
FITS_VARIANT = Phrase("They fit the variant {name}.", "Sie passen zur Variante {name}.")
WHICH_TASK = Phrase(
    "It is not clear which task this answers.", "Es ist unklar, zu welcher Aufgabe das gehört."
)
PARTLY_READ = Phrase("Part of the work cannot be read.", "Ein Teil ist nicht lesbar.")
NOTHING_FOUND = Phrase(
    "No answer was found in what is written.", "Im Geschriebenen wurde keine Antwort gefunden."
)
SEVERAL_VERSIONS = Phrase(
    "There are different answers, in {files}.", "Es gibt verschiedene Antworten, in {files}."
)
IN_LINE = Phrase("Line {line}: ", "Zeile {line}: ")

MARKING = Phrase("Marking", "Abgaben werden geprüft")
SOLVING = Phrase("Solving the variants", "Varianten werden gelöst")
COMPARING = Phrase("Comparing with other variants", "Vergleich mit anderen Varianten")
WRITING = Phrase("Writing feedback", "Rückmeldungen entstehen")
COLUMNS = {
    "name": Phrase("name", "Name"),
    "id": Phrase("id", "Kennung"),
    "mail": Phrase("email", "E-Mail"),
    "points": Phrase("points", "Punkte"),
    "of": Phrase("of", "von"),
    "so far": Phrase("so far", "bisher"),
    "review": Phrase("review", "zu prüfen"),
    "comment": Phrase("comment", "Kommentar"),
    "key": Phrase("key", "Schlüssel"),
}

FEEDBACK_ON = Phrase("{title}: feedback", "{title}: Rückmeldung")
OUT_OF = Phrase("{points} of {of} {n|point|points}", "{points} von {of} {n|Punkt|Punkten}")
NO_POINTS_YET = Phrase("not marked yet", "noch nicht bewertet")
IN_ALL = Phrase("In all: {points}", "Insgesamt: {points}")
SO_FAR = Phrase(
    "So far: {points}. Not everything is marked yet.",
    "Bisher: {points}. Noch ist nicht alles bewertet.",
)
TOTAL_BY_HAND = Phrase(
    "The total was entered by hand.", "Die Gesamtpunktzahl wurde von Hand eingetragen."
)
COMMENT = Phrase("Comment", "Kommentar")
BY_HAND = Phrase("These points were entered by hand.", "Diese Punkte wurden von Hand eingetragen.")
BY_HAND_INSTEAD = Phrase(
    "These points were entered by hand, and go before the automatic marking below.",
    "Diese Punkte wurden von Hand eingetragen und gehen der folgenden automatischen Korrektur vor.",
)
NOT_HANDED_IN = Phrase("Nothing was handed in for this.", "Hierzu wurde nichts abgegeben.")
WILL_BE_SEEN = Phrase("Your teacher will look at it.", "Ihre Lehrperson wird sich das ansehen.")
STEPS = Phrase(
    "{n} {n|step|steps}, worth {share} each: {right} right, {slipped} with a slip, {missing} missing.",
    "{n} {n|Schritt|Schritte}, je {share}: {right} richtig, {slipped} mit Fehler, {missing} nicht bearbeitet.",
)
SLIP_COSTS = Phrase("A step with a slip loses {cost}.", "Abzug je Schritt mit Fehler: {cost}.")

SUMMARY_OF = Phrase("{title}: the class", "{title}: Auswertung")
CLASS = Phrase(
    "{handed_in} of {count} handed in, and {review} {review|needs|need} your review.",
    "{handed_in} von {count} {handed_in|hat|haben} abgegeben; bei {review} ist etwas zu prüfen.",
)
BY_TASK = (
    Phrase("Marked", "Bewertet"),
    Phrase("Mean", "Mittel"),
    Phrase("All right", "Ganz richtig"),
    Phrase("To review", "Zu prüfen"),
)
COMMONEST = Phrase("The commonest mistakes", "Die häufigsten Fehler")
STUDENTS = Phrase("Students", "Personen")
MISTAKE = Phrase("Likely cause", "Vermutliche Ursache")
NO_CAUSE = Phrase("{step}: a wrong entry", "{step}: ein falscher Eintrag")
TO_REVIEW = Phrase("To review", "Zu prüfen")
MANY = Phrase("{count} students", "{count} Personen")
UNMATCHED = Phrase("Submissions that belong to nobody", "Nicht zugeordnete Abgaben")
ABSENT = Phrase("No submission", "Keine Abgabe")
