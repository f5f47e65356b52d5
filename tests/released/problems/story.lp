\ lp-tutor generate simplex --seed 1 --story diet --lang de
\
\   Ein Hof füttert seine Tiere mit Hafer und Mais. Die Tabelle nennt die Nährstoffeinheiten
\     und den Preis je Sack sowie den Tagesbedarf.
\
\             │ Hafer │ Mais │     insgesamt
\  ───────────┼───────┼──────┼──────────────
\   Eiweiß    │     4 │    3 │ mindestens 29
\   Stärke    │     2 │    3 │ mindestens 16
\   Rohfaser  │     4 │    1 │ mindestens 23
\   Preis (€) │    28 │   13 │
\
\   Welche Tagesration kostet am wenigsten?
\   Bezeichnen Sie die Mengen mit x₁ (Hafer) und x₂ (Mais). Die Nebenbedingungen heißen c1
\     (Eiweiß), c2 (Stärke) und c3 (Rohfaser).
\
Minimize
 z: 28 x1 + 13 x2
Subject To
 c1: 4 x1 + 3 x2 >= 29
 c2: 2 x1 + 3 x2 >= 16
 c3: 4 x1 + x2 >= 23
End
