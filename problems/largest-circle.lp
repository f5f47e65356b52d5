\ Modelling: the largest circle in a polygon, with centre (s1, s2).
\ de: Modellierung: der größte Kreis in einem Polygon, mit Mittelpunkt (s1, s2).
\ The centre keeps the distance r from each side. The sides' normals have the lengths 1, 5 and 13.
Maximize
 radius: r
Subject To
 bottom: - s2 + r <= 0
 left: - 4 s1 + 3 s2 + 5 r <= 0
 top: 5 s1 + 12 s2 + 13 r <= 126
 right: 4 s1 - 3 s2 + 5 r <= 48
End
