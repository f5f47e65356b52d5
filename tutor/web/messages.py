from tutor.core.message import Phrase

NO_NPM = Phrase(
    "The site needs Pyodide, the Python for browsers, and there is no npm to fetch it. Install Node.js, which brings npm. Or run `npm pack {package}` on another computer, and name that file or its unpacked folder with `--runtime`.",
    "Die Website braucht Pyodide, das Python für Browser, und es gibt kein npm, um es zu holen. Installieren Sie Node.js, das npm mitbringt. Oder führen Sie `npm pack {package}` auf einem anderen Rechner aus und nennen Sie diese Datei oder ihren entpackten Ordner mit `--runtime`.",
)
NPM_FAILED = Phrase(
    "npm could not fetch {package} ({why}). Check the connection. Or run `npm pack {package}` on another computer, and name that file or its unpacked folder with `--runtime`.",
    "npm konnte {package} nicht holen ({why}). Prüfen Sie die Verbindung. Oder führen Sie `npm pack {package}` auf einem anderen Rechner aus und nennen Sie diese Datei oder ihren entpackten Ordner mit `--runtime`.",
)
NO_ANSWER = Phrase("no answer", "keine Antwort")
WRONG_HASH = Phrase(
    "The package's hash is not that of {package}, so it is not used. `npm pack {package}` fetches the right one.",
    "Die Prüfsumme des Pakets ist nicht die von {package}; es wird daher nicht verwendet. `npm pack {package}` holt das richtige.",
)
NOT_A_RUNTIME = Phrase(
    "This is not Pyodide's folder: `{file}` is missing. `npm pack {package}` fetches the package.",
    "Das ist nicht der Ordner von Pyodide: `{file}` fehlt. `npm pack {package}` holt das Paket.",
)
OTHER_RUNTIME = Phrase(
    "This Pyodide has the version {found}, and the site is made for {package}. `npm pack {package}` fetches that.",
    "Dieses Pyodide hat die Version {found}; die Website ist für {package} gemacht. `npm pack {package}` holt es.",
)
FETCHING = Phrase("Fetching {package} with npm …", "{package} wird mit npm geholt …")
COMPILING = Phrase(
    "Compiling for the browser; the first time this takes about a minute …",
    "Der Code wird für den Browser übersetzt; beim ersten Mal dauert das etwa eine Minute …",
)
NOT_COMPILED = Phrase(
    "Node.js is missing or could not run Pyodide, so the site holds Python's source. It works, but takes much longer to start. Install Node.js 18 or later and run this again.",
    "Node.js fehlt oder konnte Pyodide nicht ausführen; die Website enthält daher Python-Quelltext. Sie funktioniert, startet aber deutlich langsamer. Installieren Sie Node.js ab Version 18 und wiederholen Sie den Befehl.",
)
NOT_A_FOLDER = Phrase(
    "This is a file. Name a folder for the site.",
    "Das ist eine Datei. Nennen Sie einen Ordner für die Website.",
)
FOLDER_IN_USE = Phrase(
    "This folder holds other files, which would be published with the site. Name a new or empty folder.",
    "Dieser Ordner enthält andere Dateien, die mit der Website veröffentlicht würden. Nennen Sie einen neuen oder leeren Ordner.",
)
NO_PORT = Phrase(
    "Port {port} cannot be used ({why}). Choose another with `--port`.",
    "Port {port} lässt sich nicht verwenden ({why}). Wählen Sie mit `--port` einen anderen.",
)
PORT_ALONE = Phrase("`--port` goes with `--serve`.", "`--port` gehört zu `--serve`.")
WROTE_SITE = Phrase(
    "Wrote the site to {folder} ({megabytes} MB).",
    "Die Website steht in {folder} ({megabytes} MB).",
)
SERVING = Phrase(
    "Open {address} in a browser. Ctrl-C ends the server.",
    "Öffnen Sie {address} im Browser. Strg-C beendet den Server.",
)
NO_SHEET_FOLDER = Phrase(
    "This is not a folder that this version of `lp-tutor sheet` wrote. Run `lp-tutor sheet` again; the same seed gives each student the same problems.",
    "Diesen Ordner hat nicht diese Version von `lp-tutor sheet` geschrieben. Führen Sie `lp-tutor sheet` noch einmal aus; bei gleichem Startwert erhalten alle dieselben Aufgaben wie zuvor.",
)
FORM_CHANGED = Phrase(
    "This form has lost the heading of exercise {number}. `lp-tutor sheet --force` writes it anew.",
    "In diesem Formular fehlt die Überschrift von Aufgabe {number}. `lp-tutor sheet --force` schreibt es neu.",
)

A_LAYOUT = Phrase("a layout", "kein Layout")
NO_LIMITS = Phrase(
    "`{option}` is for the command line. Here the Stop button ends a long run.",
    "`{option}` gilt nur auf der Kommandozeile. Hier beendet „Anhalten“ eine lange Rechnung.",
)
NO_WORKBOOKS = Phrase(
    "A workbook cannot be opened in the browser. Save the sheet as CSV, or copy its cells and paste them here.",
    "Eine Arbeitsmappe lässt sich im Browser nicht öffnen. Speichern Sie das Blatt als CSV, oder kopieren Sie seine Zellen und fügen Sie sie hier ein.",
)
NOT_VERIFIED = Phrase(
    "The answer failed its independent check ({fault}), so it is not shown. This is a fault in lp-tutor: please report it with the link to this page.",
    "Die Antwort hat die unabhängige Prüfung nicht bestanden ({fault}) und wird daher nicht gezeigt. Das ist ein Fehler in lp-tutor: Bitte melden Sie ihn mit dem Link zu dieser Seite.",
)
TOO_LARGE = Phrase(
    "The problem is too large for the browser. The installed lp-tutor may still solve it.",
    "Das Problem ist für den Browser zu groß. Das installierte lp-tutor kann es vielleicht noch lösen.",
)
LEFT_OUT = Phrase(
    "The working is too long for this page: {count} further {count|step is|steps are} left out here. A download holds all of it.",
    "Der Rechenweg ist für diese Seite zu lang: {count} {count|weiterer Schritt ist|weitere Schritte sind} hier ausgelassen. Ein Download enthält ihn ganz.",
)
SAVE_BY_BUTTON = Phrase(
    "Use the buttons under the working to download it.",
    "Laden Sie den Rechenweg mit den Schaltflächen darunter herunter.",
)
