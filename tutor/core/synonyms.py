"""What other books and programs call the same thing, so that a refusal can name our word for it."""

import re
from collections.abc import Iterable

# Each line holds words for one thing. A word may stand in several lines.
_GROUPS = """
linear lp linear-program linear-programming lineare-optimierung simplex
integer ip ilp mip milp mixed-integer integer-programming ganzzahlig
transport transportation hitchcock transportproblem
assignment matching zuordnung zuordnungsproblem
multi-transport multi-index solid-transport
flow transshipment transhipment min-cost-flow minimum-cost-flow network umladeproblem fluss
max-flow maximum-flow min-cut maximaler-fluss
shortest-path shortest-route kürzester-weg
spanning-tree mst minimum-spanning-tree spannbaum gerüst
game matrix-game zero-sum game-theory spiel matrixspiel
knapsack rucksack rucksackproblem
tsp travelling-salesman traveling-salesman rundreise
vrp cvrp vehicle-routing routing tourenplanung
project critical-path scheduling netzplan netzplantechnik projekt
stages dp dynamic-programming stagecoach dynamische-optimierung
allocation resource-allocation zuteilung
lot-sizing lot-size losgröße losgrößenplanung
eoq inventory economic-order-quantity andler bestellmenge lagerhaltung
nonlinear nlp qp quadratic convex nichtlinear
primal simplex primal-simplex standard tableau
dual dual-simplex dualer-simplex
two-phase 2-phase zwei-phasen zweiphasen phase-1
big-m m-method m-methode groß-m
graphical graphic grafisch graphisch
vertices enumeration ecken
fourier-motzkin fme elimination
interior-point ipm karmarkar central-path barrier innere-punkte
bounded upper-bounds upper-bounding
gomory cuts cutting-plane cutting-planes schnittebenen
branch-and-bound bnb bb b&b dakin
dynamic dp bellman dynamic-programming
modi uv mod-i potentials potentialmethode
hungarian kuhn-munkres munkres ungarisch
northwest nw nwc nwcr north-west-corner nordwest nordwestecke
least-cost lcm minimum-cost min-cost matrix-minimum matrixminimum
vogel vam vogels-approximation vogelsche
augmenting-paths ford-fulkerson edmonds-karp
floyd floyd-warshall warshall tripel
nearest-neighbor nn nächster-nachbar bester-nachfolger
savings clarke-wright
cpm critical-path
decomposition dantzig-wolfe dekomposition
kkt kuhn-tucker karush-kuhn-tucker lagrange
gradient steepest-descent gradient-descent gradientenverfahren
dantzig largest-coefficient most-negative
bland smallest-index lowest-index
after predecessors predecessor preds depends-on dependencies requires vorgänger
activities tasks jobs vorgänge
duration time days weeks dauer
likely most-likely mode
supply supplies capacities stock angebot vorrat
demand demands requirements bedarf nachfrage
costs cost matrix kosten
payoffs payoff matrix auszahlungen
distances matrix costs entfernungen
arcs edges links kanten pfeile
length cost weight distance länge
from tail source start von
to head target end nach
source start origin quelle
sink target destination senke
capacity limit max-weight budget kapazität
values profits utilities returns werte nutzen
weights sizes gewichte
order-cost setup-cost fixed-cost ordering-cost rüstkosten bestellkosten
holding-cost storage-cost carrying-cost lagerkosten
shortage-cost backorder-cost penalty-cost fehlmengenkosten
subject-to constraints st nebenbedingungen
sense objective direction goal ziel
kind type art
names labels namen
en english englisch
de german deutsch
"""


def bare(word: str) -> str:
    """Without case, and without the marks between its parts."""
    return re.sub(r"[\s_'-]", "", word.casefold())


def equivalent(word: str, known: Iterable[str]) -> str | None:
    """The known word that is this one in another spelling, or means the same."""
    by_bare, wanted = {bare(option): option for option in known}, bare(word)
    groups = (list(map(bare, line.split())) for line in _GROUPS.splitlines())
    same = [wanted, *(other for group in groups if wanted in group for other in group)]
    return next((by_bare[other] for other in same if other in by_bare), None)
