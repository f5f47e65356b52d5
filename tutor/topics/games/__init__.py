"""Two-person zero-sum games."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"game": "topic:GAME"},
    readers={"game": "reading:read"},
    tables={"game": "spreadsheet:TABLE"},
    exercises={"game": "exercises:GAME"},
    flags=(
        Flag(
            "against",
            "Games: the best response to the column player's mix, as 1/2,1/2; "
            "or to the row player's, as rows:1/2,1/2.",
            "MIX",
        ),
        Flag("with", "Game: saddle, dominance.", "FEATURE", "several", ("generate",)),
    ),
)
