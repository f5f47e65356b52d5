"""The commands that list what there is."""

import sys
from collections.abc import Iterator, Mapping
from itertools import groupby

from tutor.cli import messages as say
from tutor.cli.help_messages import translated
from tutor.cli.output import Destination, session
from tutor.core.errors import unknown
from tutor.core.message import Phrase
from tutor.core.options import flag
from tutor.document.blocks import Block, Heading, Listing, Paragraph, Table
from tutor.document.text import Text
from tutor.library import catalog
from tutor.library.examples import Example, examples, starters
from tutor.library.german_names import Glossary
from tutor.library.misplaced import unknown_kind
from tutor.render.terminal.screen import Screen


def _two_columns(rows: list[list[Text]]) -> Table:
    return Table(rows, row_rules=(), column_rules=(), head=0, left=(0, 1))


def welcome(lang: str | None) -> None:
    with session(lang) as settings:
        blocks: list[Block] = [Paragraph(say.WELCOME())]
        for phrase, command in say.FIRST_COMMANDS:
            blocks += [Heading(phrase(), 2), Listing(command)]
        Screen(sys.stdout, settings.language).show([*blocks, Paragraph(say.MORE_HELP())])


def show_examples(name: str | None, lang: str | None) -> None:
    with session(lang) as settings:
        known, destination = examples(), Destination("text", None, settings.language)
        if name is None:
            destination.show(_examples(known))
        elif name in known:
            glossary = Glossary.of(name) if settings.language == "de" else Glossary()
            destination.write(glossary.in_file(known[name].text))
        else:
            raise unknown(say.AN_EXAMPLE(), name, known)


def _examples(known: Mapping[str, Example]) -> Iterator[Block]:
    for kind, group in groupby(known.items(), lambda item: item[1].kind):
        yield Heading(kind)
        yield _two_columns([[name, example.lesson()] for name, example in group])
    yield Paragraph(say.TRY_AN_EXAMPLE())


def show_methods(kind: str | None, lang: str | None) -> None:
    with session(lang) as settings:
        if kind is not None and kind not in catalog.kinds():
            raise unknown_kind(kind, catalog.kinds())
        blocks = [*_methods([kind] if kind else list(catalog.kinds()))]
        blocks += _own_options(kind) if kind else [Paragraph(say.OWN_OPTIONS_BY_KIND())]
        Screen(sys.stdout, settings.language).show(blocks)


def _methods(kinds: list[str]) -> Iterator[Block]:
    for kind in kinds:
        methods = catalog.topic(kind).methods
        yield Heading(kind)
        yield _two_columns(
            [[name, say.WITH(method=method.title())] for name, method in methods.items()]
        )
    yield Paragraph(say.FIRST_IS_DEFAULT())


def _own_options(kind: str) -> Iterator[Block]:
    """Each with the methods that take it, unless all do."""
    topic = catalog.topic(kind)
    rows: list[list[Text]] = []
    for option in catalog.own_flags(kind):
        takers = [name for name, method in topic.methods.items() if option.name in method.takes]
        if takers or (option.name == "relax" and topic.relax):
            help_text = Phrase(option.help, translated(option.help, "de"))()
            some = 0 < len(takers) < len(topic.methods)
            only = (" ", say.ONLY_WITH(methods=takers)) if some else ""
            rows.append([f"{flag(option.name)} {option.metavar}".strip(), (help_text, only)])
    if rows:
        yield Heading(say.OWN_OPTIONS())
        yield _two_columns(rows)


def show_starter(kind: str, lang: str | None) -> None:
    with session(lang) as settings:
        known = starters()
        if kind not in known:
            raise unknown_kind(kind, known)
        Destination("text", None, settings.language).write(known[kind].text)
