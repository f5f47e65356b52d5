\   Eine Tischlerei fertigt Tische und Stühle. Die Tabelle nennt die Arbeitszeit (in
\     Stunden) und den Gewinn je Stück sowie die Vorgaben für die wöchentliche Arbeitszeit.
\
\              │ Tische │ Stühle │    insgesamt
\  ────────────┼────────┼────────┼─────────────
\   Sägen      │      6 │      3 │ höchstens 57
\   Hobeln     │      1 │      3 │ höchstens 18
\   Montage    │      2 │      2 │ höchstens 20
\   Gewinn (€) │     21 │     35 │
\
\   Welche Mengen bringen den größten Gewinn?
\   Bezeichnen Sie die Mengen mit x₁ (Tische) und x₂ (Stühle). Die Nebenbedingungen heißen
\     c1 (Sägen), c2 (Hobeln) und c3 (Montage).
\
Maximize
 z: 21 x1 + 35 x2
Subject To
 c1: 6 x1 + 3 x2 <= 57
 c2: x1 + 3 x2 <= 18
 c3: 2 x1 + 2 x2 <= 20
End
