"""What the formats say about a document."""

from tutor.core.message import Phrase

NO_FONT = Phrase(
    "No font on this computer has {characters}. Such a character is printed as its code, like {example}. Install a font for that script, such as one of the Noto family, or use `--format html`.",
    "Keine Schrift auf diesem Rechner enthält {characters}. Statt eines solchen Zeichens steht sein Code da, etwa {example}. Installieren Sie eine passende Schrift, zum Beispiel aus der Familie Noto, oder verwenden Sie `--format html`.",
)
NOT_IN_LATEX = Phrase(
    "pdflatex cannot show {characters}. Such a character is printed as its code, like {example}. `--format pdf` and `--format html` can show more scripts.",
    "pdflatex kann {characters} nicht darstellen. Statt eines solchen Zeichens steht sein Code da, etwa {example}. `--format pdf` und `--format html` beherrschen mehr Schriften.",
)
CONTENTS = Phrase("Contents", "Inhalt")
PAGE_OF = Phrase("page {page} of {pages}", "Seite {page} von {pages}")
