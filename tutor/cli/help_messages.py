"""The German of `--help`, by the English text of a command or flag.

A `{}` stands for a list of option values, which is the same in both languages.
"""

import re

from tutor.core.message import Language

_VALUES = r"([\w-]+(?:, [\w-]+)*)"
_GERMAN = {
    # The frame
    "Usage": "Aufruf",
    "Options": "Optionen",
    "Examples": "Beispiele",
    "COMMAND": "BEFEHL",
    "OPTIONS": "OPTIONEN",
    "Solve": "Lösen",
    "Analyse a linear problem": "Ein lineares Problem untersuchen",
    "Teach": "Lehren",
    "Look up": "Nachschlagen",
    "Reading the file": "Datei einlesen",
    "Output": "Ausgabe",
    "`lp-tutor methods KIND` lists a kind's methods and its own options.": "`lp-tutor methods ART` nennt die Verfahren und die eigenen Optionen einer Art.",
    # The commands
    "Operations research, worked step by step in exact fractions.": "Operations Research, Schritt für Schritt vorgerechnet, mit exakten Brüchen.",
    "Solve a problem of any kind, and show the working or let you do it.": "Ein Problem lösen: mit Rechenweg, oder Sie rechnen selbst.",
    "Rewrite a problem rule by rule, or write it as an LP or MPS file.": "Ein Problem Regel für Regel umformen oder als LP- oder MPS-Datei schreiben.",
    "State the dual, solve both, and show complementary slackness.": "Das duale Problem aufstellen, beide lösen und den komplementären Schlupf zeigen.",
    "Shadow prices, reduced costs, and the ranges in which they hold.": "Schattenpreise, reduzierte Kosten und die Bereiche, in denen sie gelten.",
    "Change a solved problem and go on from its final tableau.": "Ein gelöstes Problem ändern und vom Endtableau aus weiterrechnen.",
    "All optima as λ runs over the reals.": "Alle Optima, wenn λ die reellen Zahlen durchläuft.",
    "Draw a problem and its solution as SVG, PNG or PDF.": "Ein Problem mit seiner Lösung als SVG, PNG oder PDF zeichnen.",
    "Print a new problem that is pleasant to do by hand.": "Eine neue Aufgabe ausgeben, die sich gut von Hand rechnen lässt.",
    "Write an exercise sheet and its worked solutions.": "Ein Übungsblatt mit Musterlösung schreiben.",
    "Print a commented problem file to start from.": "Eine kommentierte Problemdatei als Vorlage ausgeben.",
    "List the bundled problems, or print one.": "Die mitgelieferten Beispiele auflisten oder eines ausgeben.",
    "List the methods for each kind of problem, or one kind's with its options.": "Die Verfahren aller Problemarten auflisten, oder die einer Art samt Optionen.",
    # The shared options
    "Show the version.": "Die Version zeigen.",
    "en or de. The default follows the locale.": "en oder de. Ohne Angabe gilt die Sprache des Systems.",
    "Install completion for the current shell.": "Die Vervollständigung für diese Shell einrichten.",
    "Show completion for the current shell, to copy it or customize the installation.": "Das Skript für die Vervollständigung zeigen, zum Kopieren oder Anpassen.",
    "A problem file, the name of an example, or - for standard input.": "Eine Problemdatei, der Name eines Beispiels oder - für die Standardeingabe.",
    "Show the whole working.": "Den ganzen Rechenweg zeigen.",
    "Make each decision yourself.": "Jede Entscheidung selbst treffen.",
    "Like -i, and work out the numbers too.": "Wie -i, und auch die Zahlen selbst ausrechnen.",
    "See `lp-tutor methods`. Default: auto.": "Siehe `lp-tutor methods`. Vorgabe: auto.",
    "Pivots to take first, as x1:x4,x2:x3.": "Die ersten Austauschschritte, etwa x1:x4,x2:x3.",
    "The kind of a table, where its labels do not tell.": "Die Problemart, wenn eine Tabelle sie nicht verrät.",
    "The sheet of a workbook, by name or number.": "Das Blatt einer Arbeitsmappe, mit Name oder Nummer.",
    "Which problem of a document.": "Die Nummer des Problems in einem Dokument.",
    "For a table that does not say which.": "Für eine Tabelle, die keine Richtung nennt.",
    "The code page of an old file, as cp1250.": "Die Zeichenkodierung einer alten Datei, etwa cp1250.",
    "The tableau's layout: {}.": "Die Form des Tableaus: {}.",
    "Add the z column to each tableau.": "Jedes Tableau mit der z-Spalte zeigen.",
    "{}. The default follows -o.": "{}. Sonst wie bei -o.",
    "Write to this file.": "In diese Datei schreiben.",
    "LaTeX or HTML without its frame, to be included.": "LaTeX oder HTML ohne Rahmen, zum Einbinden.",
    "Stop after N pivots or nodes.": "Nach N Austauschschritten oder Knoten abbrechen.",
    "Stop after S seconds.": "Nach S Sekunden abbrechen.",
    "Text, Markdown, CSV or xlsx, one file per student.": "Text, Markdown, CSV oder xlsx, je Person eine Datei.",
    "Print this one.": "Dieses Beispiel ausgeben.",
    "Only this kind of problem.": "Nur diese Problemart.",
    # The topics' options
    "The pivot rule: dantzig (default), bland, greatest-improvement or lexicographic.": "Die Pivotregel: dantzig (Vorgabe), bland, greatest-improvement oder lexicographic.",
    "The order of Fourier-Motzkin's eliminations, as x2,x1.": "Die Reihenfolge der Fourier-Motzkin-Elimination, etwa x2,x1.",
    "Interior point: the gap at which to stop.": "Innere Punkte: die Dualitätslücke, bei der das Verfahren endet.",
    'Test a claimed optimum, as "x1=4, x2=8".': 'Ein behauptetes Optimum prüfen, etwa "x1=4, x2=8".',
    "Drop integrality.": "Die Ganzzahligkeit weglassen.",
    "The order of nodes: depth-first (default) or best-first.": "Die Reihenfolge der Knoten: depth-first (Vorgabe) oder best-first.",
    "The variable to branch on: first (default), most-fractional, penalty, or names in order of priority.": "Wonach verzweigt wird: first (Vorgabe), most-fractional, penalty oder Namen in ihrer Rangfolge.",
    "Transport: the opening rule, northwest (default), least-cost, vogel or vogel-static.": "Transport: das Eröffnungsverfahren, northwest (Vorgabe), least-cost, vogel oder vogel-static.",
    "Transport: begin with the plan in this file.": "Transport: mit dem Plan aus dieser Datei beginnen.",
    "The potential that MODI sets to 0: u1 or v1.": "Das Potential, das MODI auf 0 setzt: u1 oder v1.",
    "Multi-transport: open with margins perturbed by ε.": "Mehrindex-Transport: mit um ε gestörten Randsummen beginnen.",
    "Multi-transport: how many levels of subproblems to show. Default: 1.": "Mehrindex-Transport: wie viele Ebenen von Teilproblemen gezeigt werden. Vorgabe: 1.",
    "The node from which Prim's tree grows (default: the first).": "Der Knoten, von dem aus der Baum nach Prim wächst (Vorgabe: der erste).",
    "Games: the best response to the column player's mix, as 1/2,1/2; or to the row player's, as rows:1/2,1/2. With both, the payoff and whether they are an equilibrium.": "Spiele: die beste Antwort auf eine gemischte Strategie des Spaltenspielers, etwa 1/2,1/2, oder des Zeilenspielers, etwa rows:1/2,1/2. Mit beiden die Auszahlung und ob sie ein Gleichgewicht bilden.",
    "Improve tours by 2-opt, 3-opt, or-opt, 2-opt-star, interchange; in this order.": "Touren verbessern: mit 2-opt, 3-opt, or-opt, 2-opt-star, interchange, in der genannten Reihenfolge.",
    "Where nearest neighbour or the sweep begins.": "Wo das Verfahren des nächsten Nachbarn oder das Sweep-Verfahren beginnt.",
    "The λ of λ-interchange. Default: 2.": "Das λ beim λ-Austausch. Vorgabe: 2.",
    "Show the Hungarian method at each node of a tour.": "Rundreise: in jedem Knoten die Ungarische Methode zeigen.",
    "A project's picture: network (default), gantt, or for crashing cost.": "Das Bild eines Projekts: network (Vorgabe), gantt oder bei crashing cost.",
    "PERT: find the date that is met with this probability.": "PERT: den Termin bestimmen, der mit dieser Wahrscheinlichkeit eingehalten wird.",
    "max, normal, canonical; or a file: lp, mps, mps-min (for GLPK).": "max, normal, canonical; oder eine Datei: lp, mps, mps-min (für GLPK).",
    'Show the bound that multipliers prove, as "1/4, 0, 34/60".': 'Die Schranke zeigen, die diese Faktoren beweisen, etwa "1/4; 0; 34/60".',
    "A right-hand side's new value, or its rate in λ, as c1=90.": "Der neue Wert einer rechten Seite oder ihr Faktor vor λ, etwa c1=90.",
    "A cost's new value, or its rate in λ, as x1=15.": "Der neue Wert eines Zielkoeffizienten oder sein Faktor vor λ, etwa x1=15.",
    'As "x1 + 2 x2 <= 8".': 'Eine neue Nebenbedingung, etwa "x1 + 2 x2 <= 8".',
    'As "x5: cost=8, c1=1, c2=2".': 'Eine neue Variable, etwa "x5: cost=8, c1=1, c2=2".',
    "Knapsack: items may be split.": "Rucksack: Gegenstände sind teilbar.",
    "Tours: nearest-neighbor, in-order, savings, sweep, or tours such as 1,3,2,4.": "Touren: nearest-neighbor, in-order, savings, sweep oder Touren wie 1,3,2,4.",
    "Tours: best-bound (default) too.": "Touren: auch best-bound (Vorgabe).",
    "The classical lot size's: stock (default) or cost.": "Klassische Losgröße: stock (Bestand, Vorgabe) oder cost (Kosten).",
    'Nonlinear: the first iterate, as "1, 1/2".': 'Nichtlinear: der Startpunkt, etwa "1; 1/2".',
    "Nonlinear: test the Kuhn-Tucker conditions there.": "Nichtlinear: dort die Kuhn-Tucker-Bedingungen prüfen.",
    "Nonlinear: when an iteration stops. Default: 1e-6.": "Nichtlinear: die Abbruchschranke einer Iteration. Vorgabe: 1e-6.",
    "Kuhn-Tucker: x >= 0 has a multiplier (explicit, the default) or none (implicit).": "Kuhn-Tucker: x >= 0 erhält einen Multiplikator (explicit, Vorgabe) oder keinen (implicit).",
    "Penalty and barrier: the first weight. Default: 1.": "Straf- und Barriereverfahren: das erste Gewicht. Vorgabe: 1.",
    "Penalty and barrier: the weight's factor per round. Default: 10.": "Straf- und Barriereverfahren: der Faktor des Gewichts je Runde. Vorgabe: 10.",
    "Penalty: the power of a violation, 1 to 6. Default: 2.": "Strafverfahren: der Exponent einer Verletzung, 1 bis 6. Vorgabe: 2.",
    # check, grade and layout
    "Mark a student's own working and answer.": "Eine eigene Rechnung samt Ergebnis korrigieren.",
    "Write the task's form to fill in.": "Das Formular der Aufgabe zum Ausfüllen schreiben.",
    "With --template: fill the form in.": "Mit --template: das Formular ausgefüllt schreiben.",
    "The task as a sheet names it, such as dual or sensitivity.": "Die Teilaufgabe, wie ein Blatt sie nennt, etwa dual oder sensitivity.",
    "Mark a class's submissions: points, feedback and a summary.": "Die Abgaben eines Kurses korrigieren: Punkte, Rückmeldungen und eine Übersicht.",
    "The folder that `sheet` wrote.": "Der Ordner, den `sheet` geschrieben hat.",
    "A folder or zip of the students' work.": "Ein Ordner oder ZIP-Archiv mit den Abgaben.",
    "Fill in a copy of Moodle's worksheet.": "Eine Kopie der Bewertungstabelle aus Moodle ausfüllen.",
    "Seconds for one file; 20.": "Sekunden je Datei. Vorgabe: 20.",
    "Print text (default) or json.": "Ausgabe als text (Vorgabe) oder json.",
    "Print the layout settings that reproduce a sample tableau.": "Die Einstellungen ausgeben, mit denen Tableaus wie ein Muster aussehen.",
    "One tableau of that problem, as on a slide.": "Ein Tableau dieses Problems, etwa von einer Folie.",
    # generate
    "The generators' version. With 2, all seeds take the same work. Default: 1 with --seed, else 2.": "Die Version der Generatoren. Mit 2 ist der Aufwand für alle Startwerte gleich. Vorgabe: 1 mit --seed, sonst 2.",
    "Transport: word it as an application.": "Transport: als Textaufgabe stellen.",
    "The theme of --story.": "Das Thema für --story.",
    "The same seed gives the same problem.": "Derselbe Startwert ergibt dieselbe Aufgabe.",
    "How many variables.": "Die Zahl der Variablen.",
    "Knapsack: the items.": "Rucksack: der Gegenstände.",
    "Tours: the cities or customers.": "Touren: der Städte oder Kunden.",
    "Project: how many activities.": "Projekt: der Vorgänge.",
    "Stages, allocation: how many stages.": "Stufen, Zuteilung: der Stufen.",
    "Lot sizing: how many periods.": "Losgrößen: der Perioden.",
    "How many constraints.": "Die Zahl der Nebenbedingungen.",
    "Exactly this many pivots in all.": "Insgesamt genau so viele Austauschschritte.",
    "The largest denominator in any tableau. Default: 12.": "Der größte Nenner in allen Tableaus. Vorgabe: 12.",
    "The largest number in the problem.": "Die größte Zahl in der Aufgabe.",
    "What the problem should show. For the simplex: {}.": "Was die Aufgabe zeigen soll. Simplex: {}.",
    "Transport: {}, or an opening rule.": "Transport: {} oder ein Eröffnungsverfahren.",
    "Assignment: {}.": "Zuordnung: {}.",
    "Multi-transport: {}.": "Mehrindex-Transport: {}.",
    "Flow: {}. Max-flow: {}.": "Fluss: {}. Maximaler Fluss: {}.",
    "Shortest-path: {}. Spanning-tree: {}.": "Kürzester Weg: {}. Spannbaum: {}.",
    "Game: {}.": "Spiel: {}.",
    "For tsp: {}.": "Rundreise: {}.",
    "Project: {}.": "Projekt: {}.",
    "Stages: {}. Allocation: {}.": "Stufen: {}. Zuteilung: {}.",
    "Lot sizing: {}. EOQ: {}.": "Losgrößen: {}. Klassische Losgröße: {}.",
    "Nonlinear: {} or maximum.": "Nichtlinear: {} oder maximum.",
    "Word it as an application; production, diet or blending may follow.": "Als Textaufgabe stellen; dahinter darf production, diet oder blending stehen.",
    "Exactly this many Gomory cuts.": "Genau so viele Gomory-Schnitte.",
    "Exactly this many nodes in the search tree.": "Genau so viele Knoten im Suchbaum.",
    "Networks: how many nodes.": "Netzwerke: die Zahl der Knoten.",
    "How many rows a table has.": "Die Zahl der Zeilen einer Tabelle.",
    "How many columns a table has.": "Die Zahl der Spalten einer Tabelle.",
    "Stages: how many states between two stages.": "Stufen: die Zahl der Zustände zwischen zwei Stufen.",
    "Allocation: the budget.": "Zuteilung: das Budget.",
    # sheet
    "The sheet, in TOML.": "Das Blatt, als TOML-Datei.",
    "Write the tutor as a static site, which runs in a browser.": "Den Tutor als statische Website schreiben, die im Browser läuft.",
    "Add the variants of this folder of `sheet`.": "Die Varianten aus diesem Ordner von `sheet` hinzufügen.",
    "Take Pyodide from here, and not from npm.": "Pyodide von hier nehmen statt von npm.",
    "Then show the site on 127.0.0.1.": "Die Website danach auf 127.0.0.1 zeigen.",
    "For --serve. Default: 8000.": "Für --serve. Vorgabe: 8000.",
    "The folder to write to.": "Der Ordner für die Ausgabe.",
    "Write a commented sheet to start from.": "Ein kommentiertes Blatt als Vorlage schreiben.",
    "Make N different sheets.": "N verschiedene Blätter erstellen.",
    "Make one for each student in this table.": "Für jede Person in dieser Tabelle ein eigenes erstellen.",
    "Another seed gives other problems.": "Ein anderer Startwert ergibt andere Aufgaben.",
    "Solutions with only the answers.": "Lösungen nur mit den Ergebnissen.",
    "pdf (default), latex, html, markdown or text.": "pdf (Vorgabe), latex, html, markdown oder text.",
    "LaTeX or HTML without its frame.": "LaTeX oder HTML ohne Rahmen.",
    "Replace files that are edited or not its own.": "Auch bearbeitete und fremde Dateien ersetzen.",
}


def german(english: str) -> str | None:
    """None where the text has no German yet."""
    if english in _GERMAN:
        return _GERMAN[english]
    if not english or re.fullmatch(r"[a-z0-9-]+(, [a-z0-9-]+)+", english):
        return english
    for pattern, template in _GERMAN.items():
        if "{}" in pattern and (found := re.fullmatch(_with_values(pattern), english)):
            return template.format(*found.groups())
    return None


def _with_values(pattern: str) -> str:
    return _VALUES.join(map(re.escape, pattern.split("{}")))


def translated(english: str, language: Language) -> str:
    """Each line is a text of its own."""
    lines = english.split("\n")
    return " ".join(lines if language == "en" else (german(line) or line for line in lines))
