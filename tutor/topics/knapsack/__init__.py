from tutor.topics.subject import Subject

SUBJECT = Subject()
