"""Reading a `.tag` file, with all that it includes, into a grammar."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from asptag import collector, files, limits
from asptag.errors import AsptagError, GrammarError, Source
from asptag.formats.tag import declarations as said
from asptag.formats.tag import names, syntax
from asptag.formats.tag.features import Features
from asptag.formats.tag.lexicon import LexiconBuilder
from asptag.formats.tag.tokens import Token
from asptag.formats.tag.trees import TreeBuilder
from asptag.grammar.equations import Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Kind, Tree


def read(file: str, text: str | None, encoding: str | None) -> Grammar:
    """The grammar in `file`, or in `text` if that is given."""
    # A large lexicon is millions of small objects and no garbage: collecting would double the time.
    with collector.paused():
        sources = _Sources(os.path.dirname(file), encoding)
        declarations = list(sources.declarations(file, text, ()))
        return _grammar(file, declarations, tuple(sources.read.values()))


@dataclass
class _Sources:
    """The files of one grammar. Each is read once, however many others include it."""

    folder: str
    encoding: str | None
    read: dict[str, str] = field(default_factory=dict)

    def declarations(self, file: str, text: str | None, above: tuple[str, ...]) -> Iterator[said.Declaration]:
        if text is None:
            text = files.read_text(file, self.encoding)
            self.read[os.path.realpath(file)] = os.path.abspath(file)
        else:
            text = unicodedata.normalize("NFC", re.sub("\r\n?", "\n", text))
        for declaration in syntax.parse(text, file):
            if isinstance(declaration, said.Include):
                yield from self._include(declaration.name, (*above, file))
            else:
                yield declaration

    def _include(self, name: Token, above: tuple[str, ...]) -> Iterator[said.Declaration]:
        # Alto looks from where it is run, which is usually the main file's folder.
        places = [os.path.join(folder, name.text) for folder in (os.path.dirname(above[-1]), self.folder)]
        file = next(filter(os.path.isfile, places), None)
        if file is None:
            raise name.error(f"cannot include '{name.text}': there is no file {places[0]}")
        real = os.path.realpath(file)
        if real in map(os.path.realpath, above):
            raise name.error(f"these files include each other in a cycle: {' -> '.join([*above, file])}")
        if len(above) > limits.INCLUDE_DEPTH:
            raise name.error(f"includes are nested deeper than the limit of {limits.INCLUDE_DEPTH} levels")
        if real not in self.read:
            try:
                yield from self.declarations(file, None, above)
            except AsptagError as error:
                if error.source:
                    raise
                raise name.error(f"cannot include '{name.text}': {error.message}") from None


def _grammar(file: str, declarations: list[said.Declaration], paths: tuple[str, ...]) -> Grammar:
    texts = names.by_name((d for d in declarations if isinstance(d, said.TreeText)), "tree")
    groups = names.by_name((d for d in declarations if isinstance(d, said.Family)), "family")
    features = Features(
        names.by_name((d for d in declarations if isinstance(d, said.Bundle)), "feature bundle")
    )
    families = {
        name: tuple(dict.fromkeys(names.trees_named(member, texts, {})[0] for member in group.members))
        for name, group in groups.items()
    }
    trees_named = partial(names.trees_named, trees=texts, families=families)
    builders = [TreeBuilder(text, features, trees_named) for text in texts.values()]
    trees = {builder.text.name.text: builder.build() for builder in builders}
    lexicon = LexiconBuilder(trees, features, trees_named)
    lexicon.read(declarations)
    if not trees:
        raise GrammarError("this grammar defines no tree", Source(file))
    start = _start([d for d in declarations if isinstance(d, said.Start)])
    options = [d.name for d in declarations if isinstance(d, said.Option)]
    for option in options:
        if option.text != "lowercase_first_only":
            raise option.error(f"unknown option '{option.text}'; the only one is lowercase_first_only")
    return Grammar(
        name=Path(file).stem,
        trees=trees,
        families=families,
        forms={form: tuple(analyses) for form, analyses in lexicon.forms.items()},
        entries=tuple(lexicon.entries),
        defaults=tuple(lexicon.defaults),
        guesses=tuple(lexicon.guesses),
        start=start.category.text if start and start.category else None,
        start_equations=features.of(Side.TOP, start.constraints) if start else (),
        lowercase_first_only=bool(options),
        oddities=(*_lost_marks(builders, trees), *lexicon.oddities),
        files=paths,
        family_sources={name: group.name.source for name, group in groups.items()},
    )


def _start(given: list[said.Start]) -> said.Start | None:
    if len(given) > 1:
        raise given[1].keyword.error(f"start is defined twice; the first is at {given[0].keyword.source}")
    return given[0] if given else None


def _lost_marks(builders: list[TreeBuilder], trees: dict[str, Tree]) -> Iterator[tuple[Source, str]]:
    nodes = (node for tree in trees.values() for node in tree.nodes.values())
    categories = {node.category for node in nodes if node.kind not in (Kind.WORD, Kind.EMPTY)}
    for word in (word for builder in builders for word in builder.bare_words if word.text in categories):
        yield word.source, f"the leaf {word.text} has no mark (! * +), so it is the fixed word '{word.text}'"
