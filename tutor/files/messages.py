from tutor.core.message import Phrase

NOT_FOUND = Phrase("This file does not exist.", "Diese Datei gibt es nicht.")
IS_A_FOLDER = Phrase("This is a folder, not a file.", "Das ist ein Ordner, keine Datei.")
UNREADABLE = Phrase("The file cannot be read: {why}.", "Die Datei lässt sich nicht lesen: {why}.")
UNWRITABLE = Phrase(
    "The file cannot be written: {why}.", "Die Datei lässt sich nicht schreiben: {why}."
)
TOO_LARGE = Phrase(
    "The file is too large: the limit is {limit} MB.",
    "Die Datei ist zu groß: Die Grenze liegt bei {limit} MB.",
)
OTHER_FORMAT = Phrase(
    "This is a {kind} file. Save its content as plain text.",
    "Das ist eine {kind}-Datei. Speichern Sie den Inhalt als reinen Text.",
)
IS_A_DOCUMENT = Phrase(
    "This is a {kind} file, whose formulas cannot be read reliably. Copy or type the problem into a text file, or use the LaTeX source. `lp-tutor new linear` prints a file to start from.",
    "Das ist eine {kind}-Datei; ihre Formeln lassen sich nicht zuverlässig lesen. Kopieren oder tippen Sie das Problem in eine Textdatei oder verwenden Sie den LaTeX-Quelltext. `lp-tutor new linear` liefert eine Vorlage.",
)
IS_A_PICTURE = Phrase(
    "This is a {kind} picture. Type what it shows into a text file.",
    "Das ist ein {kind}-Bild. Tippen Sie seinen Inhalt in eine Textdatei ab.",
)
BAD_ARCHIVE = Phrase("This gzip file is damaged.", "Diese gzip-Datei ist beschädigt.")
NOT_TEXT = Phrase(
    "This is not a text file. Save it as plain text in UTF-8.",
    "Das ist keine Textdatei. Speichern Sie sie als reinen Text in UTF-8.",
)
GARBLED = Phrase(
    "`{word}` looks garbled. The file is not Unicode, so it was read as Windows-1252. Name its code page with `--encoding`, such as `cp1250` (Central European) or `cp1251` (Cyrillic), or save it as UTF-8.",
    "`{word}` sieht verstümmelt aus. Die Datei ist nicht in Unicode gespeichert und wurde als Windows-1252 gelesen. Geben Sie die Codepage mit `--encoding` an, etwa `cp1250` (mitteleuropäisch) oder `cp1251` (kyrillisch), oder speichern Sie die Datei als UTF-8.",
)
UNKNOWN_ENCODING = Phrase(
    "`{encoding}` is not an encoding. `--encoding` takes names such as `utf-8`, `cp1250`, `cp1251`, `cp850` or `mac-roman`.",
    "`{encoding}` ist keine Kodierung. `--encoding` kennt Namen wie `utf-8`, `cp1250`, `cp1251`, `cp850` oder `mac-roman`.",
)
NOT_IN_ENCODING = Phrase(
    "This line is not written in `{encoding}`. Try another `--encoding`, or leave it out.",
    "Diese Zeile ist nicht in `{encoding}` kodiert. Versuchen Sie ein anderes `--encoding` oder lassen Sie es weg.",
)

BAD_TOML = Phrase(
    'This is not valid TOML ({reason}). Text and fractions need quotes, as in `"1/3"`; lists need commas and a closing `]`.',
    'Das ist kein gültiges TOML ({reason}). Texte und Brüche stehen in Anführungszeichen, etwa `"1/3"`; Listen brauchen Kommas und `]` am Ende.',
)
TOO_NESTED = Phrase(
    "The lists are nested too deeply to be read.", "Die Listen sind zu tief geschachtelt."
)
AT_KEY = Phrase("`{key}`: {fault}", "`{key}`: {fault}")
A_KEY = Phrase("a key here", "hier kein Schlüssel")
A_VALUE = Phrase("a value of `{key}`", "kein Wert für `{key}`")
MISSING_KEY = Phrase("The key `{key}` is missing.", "Der Schlüssel `{key}` fehlt.")
EXPECTED_TABLE = Phrase(
    "Expected keys with values, as in `{ a = 1 }`.",
    "Erwartet werden Schlüssel mit Werten, etwa `{ a = 1 }`.",
)
EXPECTED_LIST = Phrase(
    "Expected a list with at least one entry, as in `[1, 2]`.",
    "Erwartet wird eine Liste mit mindestens einem Eintrag, etwa `[1, 2]`.",
)
EXPECTED_TEXT = Phrase("Expected text in quotes.", "Erwartet wird ein Text in Anführungszeichen.")
EXPECTED_NUMBER = Phrase(
    'Expected a number such as `4`, `2.5` or `"1/3"`, not `{found}`.',
    'Erwartet wird eine Zahl wie `4`, `2.5` oder `"1/3"`, nicht `{found}`.',
)
WRONG_LENGTH = Phrase(
    "There {found|is|are} {found} {found|entry|entries} here, but {expected} {expected|is|are} needed.",
    "Hier {found|steht|stehen} {found} {found|Eintrag|Einträge}; nötig {expected|ist|sind} {expected}.",
)
NEGATIVE = Phrase(
    "This must not be negative, but it is {value}.",
    "Der Wert darf nicht negativ sein, ist aber {value}.",
)
NOT_POSITIVE = Phrase(
    "This must be greater than 0, but it is {value}.",
    "Der Wert muss größer als 0 sein, ist aber {value}.",
)
NOT_WHOLE = Phrase(
    "This must be a whole number, but it is {value}.",
    "Der Wert muss ganzzahlig sein, ist aber {value}.",
)

BAD_CSV = Phrase(
    "This line cannot be read as CSV ({reason}). Check its quotes.",
    "Diese Zeile ist kein lesbares CSV ({reason}). Prüfen Sie die Anführungszeichen.",
)
BAD_WORKBOOK = Phrase(
    "This workbook cannot be read: it is damaged or protected. Save it again, or as CSV.",
    "Diese Arbeitsmappe ist nicht lesbar: Sie ist beschädigt oder geschützt. Speichern Sie sie neu oder als CSV.",
)
TOO_MANY_CELLS = Phrase(
    "The table is too large: the limit is {limit} cells.",
    "Die Tabelle ist zu groß: Die Grenze liegt bei {limit} Zellen.",
)

NOT_A_NUMBER_IN = Phrase(
    "`{found}` in `{option}` is not a number. Write it like `4`, `2.5` or `1/3`.",
    "`{found}` in `{option}` ist keine Zahl. Schreiben Sie etwa `4`, `2.5` oder `1/3`.",
)
NOT_A_SETTING = Phrase(
    "`{found}` in `{option}` should read `name=number`, as in `{example}=4`.",
    "`{found}` in `{option}` muss `Name=Zahl` lauten, etwa `{example}=4`.",
)
SET_TWICE = Phrase(
    "`{name}` stands twice in `{option}`. Keep one.",
    "`{name}` steht zweimal in `{option}`. Lassen Sie eines stehen.",
)
COUNT_IN = Phrase(
    "`{option}` needs {expected} {expected|number|numbers}, but has {found}.",
    "`{option}` braucht {expected} {expected|Zahl|Zahlen}, hat aber {found}.",
)
A_NAME_IN = Phrase("a name that `{option}` can take", "kein Name, den `{option}` kennt")
NOT_A_COUNT = Phrase(
    "`{option}` needs a whole number from {least} to {most}, not `{found}`.",
    "`{option}` braucht eine ganze Zahl von {least} bis {most}, nicht `{found}`.",
)

AT_CELL = Phrase("Row {row}, column {column}: {fault}", "Zeile {row}, Spalte {column}: {fault}")
EMPTY_CELL = Phrase(
    "The cell is empty. Enter its number, even if that is 0.",
    "Die Zelle ist leer. Tragen Sie die Zahl ein, auch wenn sie 0 ist.",
)
ODD_CELL = Phrase(
    "`{found}` is not a number. Write it like `4`, `2.5` or `1/3`, without a unit.",
    "`{found}` ist keine Zahl. Schreiben Sie etwa `4`, `2,5` oder `1/3`, ohne Einheit.",
)
NO_NUMBERS = Phrase("The table holds no numbers.", "Die Tabelle enthält keine Zahlen.")
READ_AS_NUMBERS = Phrase(
    "This line is read as data. If it numbers the columns, leave its first cell empty.",
    "Diese Zeile wird als Datenzeile gelesen. Falls sie die Spalten nummeriert, lassen Sie ihre erste Zelle leer.",
)
NAMED_TWICE = Phrase(
    "The name `{name}` stands twice. Give each its own.",
    "Der Name `{name}` kommt zweimal vor. Vergeben Sie verschiedene Namen.",
)
AMBIGUOUS_GROUPS = Phrase(
    "`{number}` could be {whole} or a decimal number. Write it without the mark, or with a fourth decimal place.",
    "`{number}` kann {whole} oder eine Dezimalzahl bedeuten. Schreiben Sie die Zahl ohne Trennzeichen oder mit einer vierten Nachkommastelle.",
)
NO_WORKBOOKS = Phrase(
    "Save the sheet as CSV instead.", "Speichern Sie das Blatt stattdessen als CSV."
)
ERROR_CELL = Phrase(
    "The cell holds the spreadsheet's error `{found}`. Mend its formula, or delete it.",
    "Die Zelle enthält den Tabellenfehler `{found}`. Korrigieren oder löschen Sie ihre Formel.",
)
UNCOMPUTED = Phrase(
    "The formula `{formula}` has no stored value. Open the workbook in a spreadsheet program and save it again.",
    "Zur Formel `{formula}` ist kein Wert gespeichert. Öffnen Sie die Mappe in einer Tabellenkalkulation und speichern Sie sie neu.",
)
HIDDEN_CELLS = Phrase(
    "This cell is hidden in the workbook. Hidden rows and columns are read like all others.",
    "Diese Zelle ist in der Mappe ausgeblendet. Ausgeblendete Zeilen und Spalten werden mitgelesen.",
)
UNCLOSED_MATRIX = Phrase("This bracket is never closed.", "Diese Klammer wird nicht geschlossen.")
OTHER_SIZE = Phrase(
    "This line gives the size {size}, but the table has {rows} {rows|row|rows} and {columns} {columns|column|columns}.",
    "Diese Zeile nennt die Größe {size}, aber die Tabelle hat {rows} {rows|Zeile|Zeilen} und {columns} {columns|Spalte|Spalten}.",
)
MAY_BE_SIZE = Phrase(
    "This line is read as data. If it gives the table's size, delete it.",
    "Diese Zeile wird als Datenzeile gelesen. Falls sie die Größe der Tabelle angibt, löschen Sie sie.",
)
TOTAL_LEFT_OUT = Phrase(
    "This line is taken as a total of the others, and is left out.",
    "Diese Reihe gilt als Summe der anderen und bleibt unberücksichtigt.",
)
SUMMARY_LEFT_OUT = Phrase(
    "This line holds the sums, means, minima or maxima of the others, and is left out.",
    "Diese Reihe enthält die Summen, Mittelwerte, Minima oder Maxima der anderen und bleibt unberücksichtigt.",
)
MAY_BE_SUMMARY = Phrase(
    "This line looks like the means, minima or maxima of the others, but is read as data. If it is no data, delete it.",
    "Diese Reihe sieht wie die Mittelwerte, Minima oder Maxima der anderen aus, wird aber als Daten gelesen. Falls sie keine Daten enthält, löschen Sie sie.",
)
MAY_BE_NUMBERING = Phrase(
    "The line that begins here counts upwards, but is read as data. If it only numbers the others, delete it.",
    "Die Reihe, die hier beginnt, zählt aufwärts, wird aber als Daten gelesen. Falls sie nur nummeriert, löschen Sie sie.",
)
READ_AS_NUMBERING = Phrase(
    "The line that begins here counts upwards, and is read as labels, not as data.",
    "Die Reihe, die hier beginnt, zählt aufwärts und wird als Beschriftung gelesen, nicht als Daten.",
)
MAY_BE_SECOND_TABLE = Phrase(
    "This line follows an empty one, and is read as a part of the table above. If a second table begins here, give it a file of its own.",
    "Diese Zeile folgt auf eine Leerzeile und wird als Teil der Tabelle darüber gelesen. Falls hier eine zweite Tabelle beginnt, legen Sie sie in eine eigene Datei.",
)
ONES_LEFT_OUT = Phrase(
    "The last row and the last column hold only ones. They are taken as demands and supplies, not as costs.",
    "Die letzte Zeile und die letzte Spalte enthalten nur Einsen. Sie gelten als Bedarf und Angebot, nicht als Kosten.",
)
TEXT_SAYS_MAX = Phrase(
    "The table is maximised, because the text around it says `{word}`. `--sense min` overrides that.",
    "Die Tabelle wird maximiert, weil im Text dazu `{word}` steht. Mit `--sense min` wird sie minimiert.",
)
MAY_BE_TOTAL = Phrase(
    "This line looks like a total, but is read as data. If it is a total, delete it.",
    "Diese Reihe sieht wie eine Summe aus, wird aber als Daten gelesen. Falls sie eine Summe ist, löschen Sie sie.",
)
NOT_READ = Phrase(
    "`{text}` is not part of the problem as it was read.",
    "`{text}` gehört nicht zum eingelesenen Problem.",
)
LEFT_OVER = Phrase(
    "`{found}` has no place in the problem as it was read, and could change the answer. Delete it, or move it to where it belongs.",
    "Für `{found}` ist im eingelesenen Problem kein Platz, und es könnte das Ergebnis ändern. Löschen oder verschieben Sie den Eintrag.",
)
GIVEN_TWICE = Phrase(
    "`{name}` is given twice, with different values. Keep one.",
    "`{name}` ist zweimal angegeben, mit verschiedenen Werten. Lassen Sie einen stehen.",
)
COLUMN_TWICE = Phrase(
    "The column `{name}` stands twice. Keep one.",
    "Die Spalte `{name}` kommt zweimal vor. Lassen Sie eine stehen.",
)
COLUMN_UNUSED = Phrase(
    "The column `{name}` is not read.", "Die Spalte `{name}` wird nicht gelesen."
)
COLUMN_TAKEN_AS = Phrase(
    "The column `{name}` is read as `{role}`, by what it holds.",
    "Die Spalte `{name}` wird nach ihrem Inhalt als `{role}` gelesen.",
)
WHICH_TABLE = Phrase(
    "The file holds {count} {count|table|tables}. Choose one with `--problem N`, counting from 1.",
    "Die Datei enthält {count} {count|Tabelle|Tabellen}. Wählen Sie eine mit `--problem N`; gezählt wird ab 1.",
)
TITLE_SAYS_MAX = Phrase(
    "The table is maximised, because its title says `{word}`.",
    "Die Tabelle wird maximiert, weil in ihrer Überschrift `{word}` steht.",
)
BAD_TOLERANCE = Phrase(
    "`--tolerance` must lie between 1e-12 and 1000, but is {found}.",
    "`--tolerance` muss zwischen 1e-12 und 1000 liegen, ist aber {found}.",
)
