\   Eine Bäckerei backt blechweise Hörnchen und Muffins. Die Tabelle nennt die Zutaten (in
\     kg) und den Gewinn je Blech sowie die Vorgaben für den heutigen Verbrauch.
\
\              │ Hörnchen │ Muffins │    insgesamt
\  ────────────┼──────────┼─────────┼─────────────
\   Mehl       │        1 │       3 │ höchstens 13
\   Butter     │        3 │       2 │ höchstens 13
\   Zucker     │        2 │       5 │ höchstens 22
\   Gewinn (€) │        8 │      21 │
\
\   Welche Mengen bringen den größten Gewinn?
\   Bezeichnen Sie die Mengen mit x₁ (Hörnchen) und x₂ (Muffins). Die Nebenbedingungen
\     heißen c1 (Mehl), c2 (Butter) und c3 (Zucker).
\
Maximize
 z: 8 x1 + 21 x2
Subject To
 c1: x1 + 3 x2 <= 13
 c2: 3 x1 + 2 x2 <= 13
 c3: 2 x1 + 5 x2 <= 22
End
