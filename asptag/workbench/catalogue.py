"""What a name stands for: the trees of a word, a tree or a family, or the fragments of a class."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.forest import Forest
from asptag.grammar.anchored import Anchored, Placed, has_required_nodes
from asptag.grammar.equations import Address
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Entry
from asptag.grammar.trees import Tree
from asptag.metagrammar.classes import Classes
from asptag.output.layout import Figure
from asptag.parser import Parser
from asptag.selection.index import build_index
from asptag.selection.selector import Selector
from asptag.selection.tokens import Dictionary, Token
from asptag.suggestions import nearest
from asptag.unification.anchoring import Anchorer
from asptag.workbench.classes import fragment, made_by, reasons
from asptag.workbench.entries import (
    as_default,
    counted,
    entry_name,
    fills,
    fixed_words,
    lemma_name,
    misfit,
    place,
    remarked,
)

_ALTERNATIVES = 200
"""The alternatives of a class that are worked out."""
_FRAGMENTS = 8
"""Those of them that are drawn."""


@dataclass(frozen=True)
class Exhibit:
    """A tree, with whatever words and lexical features it has been given."""

    anchored: Anchored
    words: dict[Address, str] = field(default_factory=dict)
    classes: tuple[str, ...] = ()
    """The classes that made the tree."""
    example: str = ""


@dataclass(frozen=True)
class Section:
    heading: tuple[str, ...]
    exhibits: tuple[Exhibit, ...]
    sources: tuple[Source | None, ...] = ()
    """The places that the heading names."""
    fragments: tuple[Figure, ...] = ()
    """The parts of a class's description."""


def look_up(grammar: Grammar, name: str) -> list[Section]:
    """Return the trees of each word, tree, family and class of this name. `<name>` looks up a family."""
    name = files.normalize(name).strip()
    sections = []
    family = grammar.family_called(name)
    members = grammar.families.get(family or "", ())
    if family is not None:
        trees = [grammar.trees[member] for member in members if member in grammar.trees]
        heading = f"Family <{family}>: {counted(len(trees), 'tree')}"
        sections.append(Section((heading,), tuple(_bare(grammar, tree) for tree in trees)))
    others = (grammar.trees[each] for each in grammar.trees_called(name) if each not in members)
    sections += [Section((), (_bare(grammar, tree),)) for tree in others]
    for classes in (each for each in grammar.classes if name in each.sources):
        sections += _of_class(grammar, classes, name)
    tokenizer = Dictionary(grammar)
    token = tokenizer.token(name)
    guessed = token.form not in grammar.forms and token.fixed is None
    if name and not (sections and guessed):
        sections += _of_word(grammar, token)
    if not sections:
        near = [
            *nearest(
                name,
                [*grammar.trees, *grammar.families, *(n for each in grammar.classes for n in each.sources)],
                3,
                0.7,
            ),
            *tokenizer.nearest(token),
        ]
        hint = f"; the nearest are {', '.join(dict.fromkeys(near))}" if near else ""
        raise AsptagError(f"'{name}' is no word, tree or family of this grammar{hint}")
    return sections


def look_up_in(parser: Parser, forest: Forest, word: str) -> list[Section]:
    """Return the trees that a word has in a sentence's derivations, with that of the best derivation first.

    `word` may be a position. If there is no parse, the trees are those that the word selects there.
    """
    tokens, word = forest.tokenization.tokens, files.normalize(word).strip()
    named = [n for n, t in enumerate(tokens, 1) if word.lower() in (t.typed.lower(), t.text.lower())]
    if not (positions := named or [n for n in range(1, len(tokens) + 1) if word == str(n)]):
        raise AsptagError(f"'{word}' is not in the sentence, whose words are: {' '.join(forest.tokens)}")
    if forest.unknown:
        raise AsptagError(forest.result(0).cause)
    if (answers := forest.answers) and (best := forest.best()):
        packed, where = answers.chart.forest, "in the sentence's derivations"
        trees = [*(use.anchored for use in best.tree.walk()), *(packed.trees[n] for n in sorted(packed.used))]
    else:
        lattice, where = next(parser.stages.source.lattices(tokens), None), "to choose from, and no parse"
        trees = list(lattice.anchored) if lattice else []
    return [_at(parser.grammar, tokens, position, trees, where) for position in positions]


def with_examples(parser: Parser, sections: Sequence[Section]) -> list[Section]:
    """Give each tree a sentence that uses it."""
    from asptag.workbench.generating import example

    def shown(each: Exhibit) -> Exhibit:
        return replace(each, example=example(parser, each.anchored.tree.name))

    return [replace(section, exhibits=tuple(map(shown, section.exhibits))) for section in sections]


def _at(
    grammar: Grammar, tokens: Sequence[Token], position: int, trees: list[Anchored], where: str
) -> Section:
    token = tokens[position - 1]
    exhibits = tuple(
        Exhibit(each, {placed.address: tokens[placed.position - 1].typed for placed in each.anchors})
        for each in dict.fromkeys(trees)
        if position in (each.position, *(placed.position for placed in each.anchors))
        or (token.fixed is not None and token.fixed in fixed_words(grammar, each.tree))
    )
    return Section(
        (f"Word {position}, '{token.typed}', has {counted(len(exhibits), 'tree')} {where}.",), exhibits
    )


def _bare(grammar: Grammar, tree: Tree) -> Exhibit:
    return Exhibit(Anchored(tree, (), 0), classes=made_by(grammar, tree.name))


def _of_class(grammar: Grammar, classes: Classes, name: str) -> Iterator[Section]:
    """Yield a class's fragments, unless it is a family whose trees are shown, and why some give no tree."""
    source, trees = classes.sources[name], [tree for tree, trace in classes.traces.items() if name in trace]
    shown = bool(trees) and (name in grammar.families or name in grammar.trees)
    found = list(islice(classes.alternatives(name), _ALTERNATIVES))
    drawn = [each for each in found if each.description and each.description.points and not shown]
    tried = "Of its first" if len(found) == _ALTERNATIVES else "Of its"
    failed = [each for each in found if each.reason and (shown or not each.description)]
    why = f"{tried} {len(found)} alternatives, {len(failed)} {'fail' if failed[1:] else 'fails'}:"
    if not trees:
        failed = [each for its, each in classes.failures() if its == name] or [e for e in found if e.reason]
        why = "It has no model:" if failed and failed[0].trace[0] == name else "Where it is used, it fails:"
    families = list(dict.fromkeys(classes.traces[tree][0] for tree in trees))
    heading = f"Class {name} ({place(source)})"
    if classes.traces or failed:  # A lexicon's classes make no trees.
        heading += f" is part of {counted(len(trees), 'tree')}"
    heading += f", in {', '.join(families[:5])}{', ...' * bool(families[5:])}" * bool(trees and not shown)
    if failed or drawn or (classes.traces and not shown):
        yield Section((heading,), (), (source,))
    for number, (trace, description, _) in enumerate(drawn[:_FRAGMENTS], 1):
        assert description
        figures, relations = fragment(description)
        title = f"Fragment {number}" * (len(drawn) > 1) or "Fragment"
        lines = [f"{title}: {', '.join(trace)}", *(f"  {description.spelled(each)}" for each in relations)]
        yield Section(tuple(lines), (), (), tuple(figures))
    if drawn[_FRAGMENTS:]:
        more = f"{'at least ' * (len(found) == _ALTERNATIVES)}{len(drawn) - _FRAGMENTS} more"
        yield Section((f"It has {more}; its parts can be shown one by one.",), ())
    for number, (summary, remarks, _) in enumerate(reasons(failed)):
        lines = [*[why] * (not number), f"  {summary}", *(f"    {remarked(each)}" for each in remarks)]
        yield Section(tuple(lines), (), tuple(each.source for each in remarks))


def _of_word(grammar: Grammar, token: Token) -> Iterator[Section]:
    selector, anchorer = Selector(grammar), Anchorer(grammar.table(build_index).category_classes)
    own = [(e, i) for e in grammar.entries for i, anchor in enumerate(e.anchors) if fills(token, anchor)]
    for analysis in dict.fromkeys(token.analyses):
        key = (analysis.lemma, analysis.word_class)
        entries = [(e, i) for e, i in own if (e.anchors[i].lemma, e.anchors[i].word_class) == key]
        entries += [(as_default(entry), 0) for entry in selector.defaults(*key)]
        reading = f"Word '{token}'" + f", a form of {lemma_name(*key)}" * (lemma_name(*key) != f"'{token}'")
        reading += f" ({place(analysis.source)})" * bool(analysis.source)
        if not entries:
            yield Section((reading, "This lemma has no entry."), (), (analysis.source,))
        for entry, number in entries:
            yield _section(grammar, anchorer, reading, token, entry, number, analysis)
    for entry, number in own:
        if entry.anchors[number].forms:
            yield _section(grammar, anchorer, f"Word '{token}'", token, entry, number, None)
    if token.fixed is not None:
        trees = [tree for tree in grammar.trees.values() if token.fixed in fixed_words(grammar, tree)]
        yield Section(
            (f"Word '{token}', as a fixed word: {counted(len(trees), 'tree')}",),
            tuple(_bare(grammar, t) for t in trees),
        )


def _section(
    grammar: Grammar,
    anchorer: Anchorer,
    reading: str,
    token: Token,
    entry: Entry,
    number: int,
    analysis: Analysis | None,
) -> Section:
    labels = ["|".join(anchor.forms) or anchor.lemma for anchor in entry.anchors]
    labels[number] = token.text
    required = [*entry.equations, *(analysis.equations if analysis else ())]
    exhibits, clashing = [], 0
    for family, tree in grammar.trees_of(entry):
        if (places := entry.places(tree)) and has_required_nodes(required, tree):
            if (
                token.tag
                and not (analysis and analysis.tag)
                and token.tag not in tree.nodes[places[number]].categories
            ):
                continue
            anchors = tuple(Placed(at, 0, analysis if i == number else None) for i, at in enumerate(places))
            if anchorer.features(anchored := Anchored(tree, anchors, 0, entry, family)):
                exhibits.append(Exhibit(anchored, dict(zip(places, labels, strict=True))))
            else:
                clashing += 1
    where = f" ({place(entry.source)})" * bool(entry.source)
    result = misfit(grammar, entry) or f"gives it {counted(len(exhibits), 'tree')}"
    result += f"; in {clashing} more, features clash" * bool(clashing)
    heading = reading, f"T{entry_name(entry)[1:]}{where} {result}."
    return Section(heading, tuple(exhibits), (entry.source, analysis.source if analysis else None))
