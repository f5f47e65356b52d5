"""The 0-1 knapsack problem: greedy filling, two searches and dynamic programming."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"knapsack": "topic:KNAPSACK"},
    readers={"knapsack": "reading:read"},
    tables={"knapsack": "spreadsheet:TABLE"},
    exercises={"knapsack": "exercises:KNAPSACK"},
    flags=(
        Flag("relax", "Knapsack: items may be split.", takes="nothing"),
        Flag("variables", "Knapsack: the items.", "N", commands=("generate",)),
    ),
)
