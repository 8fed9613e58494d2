"""Requiring or forbidding a bracket, a dependency, or a word's tree, class, lemma or feature, without ASP.

A demand stands for one ASP rule, which says that one of some atoms holds, or that none does. It cuts the
forest down to the derivations that obey it, so counts stay exact and quick however many there are.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from asptag import files, terms
from asptag.chart.derivations import OPERATIONS
from asptag.chart.folds import Costed
from asptag.chart.grounding import Chart
from asptag.errors import RuleError, Source
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import BARE_WORD, FRAGMENT, Wishes
from asptag.rules import firing
from asptag.rules.circuits import Circuit
from asptag.rules.inventory import ARGUMENTS, NAMES, complaint
from asptag.rules.labels import Atom, label
from asptag.rules.statements import AspStatement, Role
from asptag.rules.vocabulary import Signature
from asptag.selection.tokens import Token
from asptag.solve.answers import Answers
from asptag.suggestions import did_you_mean

FORMS = (
    "a bracket '[NP the man]', a dependency 'saw>with', a tree 'saw=transitive', a word class 'saw/V', "
    "a lemma 'saw~see' or a feature 'sheep:agr.num=pl'"
)
KINDS = (
    ("constituent", 3),
    ("depends", 2),
    ("tree", 2),
    ("family", 2),
    ("category", 2),
    ("lemma", 2),
    ("feature", 3),
)
"""The predicates that demands can use, apart from those in SITES."""

SITES = (("attach", 4),)

_Spellings = Sequence[Sequence[str]]
"""The sentence as it was typed, and as it was looked up. Words are sought in that order."""

_SIGNS = {">": "depends", "=": "tree", "/": "category", "~": "lemma", ":": "feature"}
_QUOTED = r'"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"'
"""A name in double quotes, with the escapes of JSON."""


@dataclass(frozen=True)
class Demand:
    atoms: tuple[Atom, ...]
    """The atoms of which one must hold, or none may. A constituent's category may be None, for any."""
    required: bool

    @property
    def used(self) -> set[Signature]:
        return {(atom[0], len(atom) - 1) for atom in self.atoms}

    @property
    def wishes(self) -> Wishes:
        return frozenset(atom[1:] for atom in self.atoms if self.required and atom[0] == "depends")

    @property
    def statement(self) -> AspStatement:
        bodies = [f"{atom[0]}({', '.join(map(_argument, atom[1:]))})" for atom in self.atoms]
        if self.required:
            bodies = [", ".join(f"not {body}" for body in bodies) or "#true"]
        source = Source("--require" if self.required else "--forbid")
        text = "\n".join(f":- {body}." for body in bodies)
        return AspStatement(source, text, Role.CONSTRAINT, uses=frozenset(self.used))

    def apply(self, graph: Costed, chart: Chart) -> Costed:
        # Words that the demand does not name are all alike, which keeps the forest small.
        named = {word for atom in self.atoms if atom[0] == "depends" for word in atom[1:]}
        labelled, circuit, atoms = label(graph, chart, self.used, named), Circuit(), set(self.atoms)
        hits = (each for each in labelled.atoms() if each in atoms or (each[0], None, *each[2:]) in atoms)
        met = circuit.any(list(map(circuit.input, hits)))
        circuit.forbid(~met if self.required else met)
        return firing.kept(circuit, labelled)


def _argument(value: int | str | tuple[str] | None) -> str:
    if isinstance(value, str):
        return str(terms.symbol(terms.string(value)))
    return "_" if value is None else value[0] if isinstance(value, tuple) else str(value)


class Tally:
    """Counts how many derivations have each atom, among all derivations or those with the given numbers."""

    def __init__(
        self, answers: Answers, kinds: Collection[Signature] = KINDS, numbers: Sequence[int] | None = None
    ) -> None:
        graph = answers.graph if numbers is None and answers.exact else _listed(answers, numbers)
        labelled, circuit = label(graph, answers.chart, kinds), Circuit()
        atoms = labelled.atoms()
        for atom in atoms:
            if atom[0] == "constituent":  # No other atom is on two edges of a derivation.
                circuit.input(atom)
        self._graph, self._brackets = firing.firings(circuit, labelled)
        self._links = [each.link for each in labelled.labels]

        def demanded(atom: Atom) -> Atom:
            """Drop what no demand can say: the operation, and whether a name is a tree or a family."""
            if atom[0] == "family" and ("tree", *atom[1:]) in atoms:
                return "tree", *atom[1:]
            return (*atom[:3], None, atom[4]) if atom[0] == "attach" else atom

        # A demand names a tree by its word, so atoms about trees that have no word are left out.
        nameable = (a for a in atoms if a[0] != "constituent" and tuple not in map(type, a[1:3]))
        wanted = {atom: demanded(atom) for atom in nameable}
        self._atoms = [{wanted[a]: None for a in each.atoms if a in wanted} for each in labelled.labels]

    def sums(self, weight: Callable[[int], int] = lambda link: 1) -> tuple[int, dict[Atom, int]]:
        """Return the number of derivations, and for each atom the number that have it.

        With `weight`, a derivation counts as the product of the weights of its links.
        """
        graph, weights, inside = self._graph, list(map(weight, self._links)), [1]
        for edges in graph[1:]:
            inside.append(sum(weights[at] * inside[host] * inside[guest] for host, guest, at, _ in edges))
        outside, found = [0] * (len(graph) - 1) + [1], dict[Atom, int]()
        for node in range(len(graph) - 1, 0, -1):
            for host, guest, at, fired in graph[node]:
                above = outside[node] * weights[at]
                outside[host] += above * inside[guest]
                outside[guest] += (above := above * inside[host])
                through = above * inside[guest]
                for atom in (*self._brackets[fired], *self._atoms[at]):
                    found[atom] = found.get(atom, 0) + through
        return inside[-1] if len(graph) > 1 else 0, found


def _listed(answers: Answers, numbers: Sequence[int] | None) -> Costed:
    """Return the forest of just these derivations, or of all that the solver finds."""
    nodes: dict[tuple[int, int, int], int] = {}
    goal = []
    for number in answers.numbers() if numbers is None else numbers:
        own = [0]
        *below, ((host, guest, link, _),) = answers.sentence.derivations.graph(number)[1:]
        for ((h, g, step, _),) in below:
            own.append(nodes.setdefault((own[h], own[g], step), len(nodes) + 1))
        goal.append((own[host], own[guest], link, 0))
    return [[], *([(*edge, 0)] for edge in nodes), goal] if goal else [[]]


def written(atom: Atom, tokens: Sequence[str]) -> str:
    """Return the demand for an atom of a Tally. Words that occur once are spelt out.

    Names get quotes if the demand would otherwise be read as something else.
    """

    def word(position: int) -> str:
        text: str = tokens[position - 1] if position else ""
        return text if text.isalpha() and _positions(text, [tokens]) == [position] else str(position)

    kind, *arguments = atom
    if kind in ("depends", "attach"):
        site = f"@{arguments[-1]}" if kind == "attach" else ""
        return f"{word(arguments[1])}>{word(arguments[0])}{site}"
    if kind == "constituent":
        category, first, last = arguments
        words = tokens[first - 1 : last]
        spelt = all(map(str.isalpha, words)) and _spans(words, [tokens]) == [(first, last)]
        spans = [" ".join(words)] * spelt + [f"{first}-{last}"]
        forms: list[str] = [f"[{name} {span}]" for name in (category, _quoted(category)) for span in spans]
    else:
        start = word(arguments[0]) + next((sign for sign, each in _SIGNS.items() if each == kind), "=")
        forms = [start + "=".join(map(spelling, arguments[1:])) for spelling in (str, _quoted)]
    meant = [(each, *arguments) for each in ("tree", "family")] if kind in ("tree", "family") else [atom]
    return next((form for form in forms if form.isprintable() and _read(form, [tokens]) == meant), forms[-1])


def _quoted(name: str) -> str:
    return json.dumps(name, ensure_ascii=not name.isprintable() or name != files.normalize(name))


def _unquoted(name: str) -> str:
    return str(json.loads(name)) if re.fullmatch(_QUOTED, name := name.strip()) else name


def check(text: str) -> None:
    """Raise RuleError if the text does not have the form of a demand, whatever the sentence."""
    if _read(text, [()]) is None:
        raise RuleError(f"'{text}' is not a demand; write {FORMS}. In a shell, put it in quotes")


def demand(text: str, required: bool, tokens: Sequence[Token], grammar: Grammar) -> tuple[Demand, str | None]:
    """Return the demand as it applies to a sentence, and a notice if it names something that is not there."""
    check(text)
    atoms = _read(text, [[token.typed for token in tokens], [token.text for token in tokens]]) or []
    for name in {atom[2] for atom in atoms if atom[0] == "tree"} - {FRAGMENT, BARE_WORD}:
        if grammar.trees and name not in grammar.trees and name not in grammar.families:
            hint = did_you_mean(name, [*grammar.trees, *grammar.families])
            raise RuleError(f"'{text}': the grammar has no tree or family '{name}'{hint}")
    notice = _strange(atoms[0], grammar) if atoms else None
    # What was taken for an unknown category with spaces is more likely some words.
    if not atoms or (notice and " " in str(atoms[0][1]) and '"' not in text):
        notice = "names words that are not in the sentence"
    return Demand(tuple(atoms), required), notice and f"'{text}' {notice}"


def _read(text: str, tokens: _Spellings) -> list[Atom] | None:
    """Return the atoms that a demand stands for in a sentence, or None if it has no demand's form."""
    text = files.normalize(text).strip()
    if text[:1] == "[" and text[-1] == "]" and text[1:-1].strip():
        return _bracket(text[1:-1].strip(), tokens)
    # A word may hold a sign itself, so each sign in turn is tried.
    signs = [at for at in range(1, len(text) - 1) if text[at] in _SIGNS]
    if not (cuts := [at for at in signs if text[at] != ":" or "=" in text[at:-1]]):
        return None
    for at in cuts:
        if words := _positions(text[:at], tokens, text[at] == ">"):
            return _relation(_SIGNS[text[at]], words, text[at + 1 :].strip(), tokens)
    return []


def _relation(kind: str, words: Sequence[int], value: str, tokens: _Spellings) -> list[Atom]:
    if kind == "depends":
        if (site := re.fullmatch(r"(.+)@([0-9][0-9.]*)", value)) and not _positions(value, tokens):
            pairs = [(word, head) for word in _positions(site[1], tokens) for head in words]
            return [("attach", *pair, (operation,), site[2]) for pair in pairs for operation in OPERATIONS]
        return [(kind, word, head) for word in _positions(value, tokens) for head in words]
    if kind == "feature":
        quoted = re.fullmatch(rf"({_QUOTED})\s*=(.*)", value)
        path, value = quoted.groups() if quoted else value.partition("=")[::2]
        if not re.fullmatch(_QUOTED, value.strip()):
            value = _quoted("|".join(sorted(map(str.strip, value.split("|")))))
        return [(kind, word, _unquoted(path), _unquoted(value)) for word in words]
    kinds = ("tree", "family") if kind == "tree" else (kind,)
    return [(each, word, _unquoted(value)) for word in words for each in kinds]


def _strange(atom: Atom, grammar: Grammar) -> str | None:
    for kind, value in zip(ARGUMENTS[atom[0], len(atom) - 1], atom[1:], strict=True):
        unchecked = kind in NAMES and kind != "tree" and isinstance(value, str) and atom[0] != "attach"
        if unchecked and (why := complaint(grammar, kind, value, atom[2] if kind == "value" else None)):
            return f"can never hold: {why}"
    return None


def _bracket(text: str, tokens: _Spellings) -> list[Atom]:
    """Read a category, which may have spaces, and words. As much as possible is taken to be words."""
    quoted, parts = re.fullmatch(rf"({_QUOTED})\s+(.*)", text), text.split()
    ways = [(" ".join(parts[:size]) or None, parts[size:]) for size in range(len(parts))]
    for category, words in [ways[0], (quoted[1], quoted[2].split())] if quoted else ways:
        if spans := _spans(words, tokens):
            return [("constituent", category and _unquoted(category), *span) for span in spans]
    return []


def _spans(words: Sequence[str], tokens: _Spellings) -> list[tuple[int, int]]:
    if len(words) == 1 and (numbers := re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", words[0])):
        first, last = int(numbers[1]), int(numbers[2] or numbers[1])
        return [(first, last)] if 1 <= first <= last <= len(tokens[0]) else []
    wanted, size = [word.lower() for word in words], len(words)
    for spelling in tokens if wanted else ():
        folded = [files.normalize(token).lower() for token in spelling]
        if spans := [(i + 1, i + size) for i in range(len(folded)) if folded[i : i + size] == wanted]:
            return spans
    return []


def _positions(word: str, tokens: _Spellings, root: bool = False) -> list[int]:
    if word.strip() == "0" and root:
        return [0]
    return [first for first, last in _spans([word.strip()], tokens) if first == last]
