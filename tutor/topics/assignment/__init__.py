"""The assignment problem and the Hungarian method."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"assignment": "topic:ASSIGNMENT"},
    readers={"assignment": "reading:read"},
    tables={"assignment": "reading:TABLE"},
    exercises={"assignment": "exercises:ASSIGNMENT"},
    flags=(Flag("with", "Assignment: max, forbidden.", "FEATURE", "several", ("generate",)),),
)
