"""The wording of a sheet's tasks and of its answer key."""

from tutor.core.message import Phrase

TASK_BEST_TOUR = Phrase(
    "Find a shortest tour and its length with {method}.",
    "Bestimmen Sie mit {method} eine kürzeste Rundreise und ihre Länge.",
)
TASK_NEAREST = Phrase(
    "Build a tour with the nearest neighbour rule, starting in {city}.",
    "Bilden Sie mit dem Verfahren des nächsten Nachbarn eine Rundreise ab {city}.",
)
TASK_BUILD_TOURS = Phrase("Build tours with {method}.", "Bilden Sie Touren mit {method}.")
TASK_SWEEP_FROM = Phrase(
    "Sweep anticlockwise, beginning with {customer}.",
    "Beginnen Sie bei {customer} und drehen Sie gegen den Uhrzeigersinn.",
)
TASK_SWEEP = Phrase(
    "Sweep anticlockwise from the x axis.",
    "Beginnen Sie an der x-Achse und drehen Sie gegen den Uhrzeigersinn.",
)
TASK_ORDER_WITHIN = Phrase(
    "Visit the customers of each tour in the shortest order.",
    "Besuchen Sie die Kunden jeder Tour in der kürzesten Reihenfolge.",
)
TASK_GIVEN_TOURS = Phrase("Begin with {tours}.", "Beginnen Sie mit {tours}.")
TASK_IMPROVE = Phrase(
    "Improve the result with {names}: always make the exchange that gains most, until none gains.",
    "Verbessern Sie das Ergebnis mit {names}: Führen Sie stets den Tausch mit der größten Ersparnis aus, bis keiner mehr etwas spart.",
)
TASK_IN_TURN = Phrase(
    "Take the neighbourhoods in this order.",
    "Verwenden Sie die Nachbarschaften in dieser Reihenfolge.",
)
TASK_GIVE_TOUR = Phrase(
    "Give the tour and its length.", "Geben Sie die Rundreise und ihre Länge an."
)
TASK_GIVE_TOURS = Phrase(
    "Give the tours and their total length.", "Geben Sie die Touren und ihre Gesamtlänge an."
)
