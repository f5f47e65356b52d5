"""What a student types into `--drill` who errs once at each sort of question, and asks for help."""

from internals import drills, pose, typed

from printed.runs import run


def typed_lines(problem, **options):
    """The student quits when no new sort of question is left."""
    done, seen, lines, needed = run(problem, **options), set(), [], 0
    for sort, first_time, right in _questions(done):
        if sort not in seen:
            seen.add(sort)
            lines += first_time
            needed = len(lines) + 1
        lines.append(right)
    return "".join(f"{line}\n" for line in [*lines[:needed], "quit"])


def _questions(done):
    for event in done.events:
        if isinstance(event, tuple):
            choice, answer = event
            question = pose(choice, done.view)
            if question.drill:
                yield _drill(question.drill)
            wrong = [_word(c) for c in choice.candidates if choice.objection(c)][:1]
            tries = [*wrong, "try"] if wrong else []
            yield (
                question.prompt.phrase,
                [*tries, *["hint"] * len(question.hints), "why"],
                _word(answer),
            )
        else:
            yield from map(_drill, sorted(drills(event, done.view), key=lambda d: not d.before))


def _drill(drill):
    cells = ["-" if blank.value is None else typed(blank.value) for blank in drill.blanks]
    wrong = " ".join([*cells[:-1], "77"])
    return drill.prompt.phrase, [wrong, wrong, "hint"], " ".join(cells)


def _word(answer):
    return answer if isinstance(answer, str) else answer.value
