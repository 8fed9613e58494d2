"""Requiring or forbidding a bracket, a dependency, or a word's tree, class, lemma or feature, without ASP.

A demand stands for one ASP rule, which says that one of some atoms holds, or that none does. It cuts the
forest down to the derivations that obey it, so counts stay exact and quick however many there are.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from asptag import files, terms
from asptag.chart.derivations import OPERATIONS
from asptag.chart.folds import Costed
from asptag.chart.grounding import Chart
from asptag.errors import RuleError, Source
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Wishes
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


def written(atom: Atom, tokens: Sequence[str] = ()) -> str:
    """Return the demand for an atom of a Tally. With `tokens`, words that occur once are spelt out."""

    def word(position: int) -> str:
        text: str = tokens[position - 1] if tokens and position else ""
        return text if text.isalpha() and _positions(text, [tokens]) == [position] else str(position)

    name, *arguments = atom
    if name == "constituent":
        category, first, last = arguments
        words = list(tokens[first - 1 : last])
        spelt = all(map(str.isalpha, words)) and _bracket([category, *words], [tokens]) == [atom]
        return f"[{category} {' '.join(words) if words and spelt else f'{first}-{last}'}]"
    if name in ("depends", "attach"):
        site = f"@{arguments[-1]}" if name == "attach" else ""
        return f"{word(arguments[1])}>{word(arguments[0])}{site}"
    sign = next((sign for sign, predicate in _SIGNS.items() if predicate == name), "=")
    return f"{word(arguments[0])}{sign}{'='.join(arguments[1:])}"


def check(text: str) -> None:
    """Raise RuleError if the text does not have the form of a demand, whatever the sentence."""
    plain = files.normalize(text).strip()
    if not re.fullmatch(r"\[.*\S.*\]|\S.*[>=/~].*\S", plain, re.DOTALL):
        raise RuleError(f"'{text}' is not a demand; write {FORMS}. In a shell, put it in quotes")


def demand(text: str, required: bool, tokens: Sequence[Token], grammar: Grammar) -> tuple[Demand, str | None]:
    """Return the demand as it applies to a sentence, and a notice if it names something that is not there."""
    check(text)
    spellings = [[token.typed for token in tokens], [token.text for token in tokens]]
    plain = files.normalize(text).strip()
    if plain[0] == "[" and plain[-1] == "]" and plain[1:-1].strip():
        atoms = _bracket(plain[1:-1].split(), spellings)
    else:
        atoms = _relation(plain, spellings, grammar)
    notice = _strange(atoms[0], grammar) if atoms else "names words that are not in the sentence"
    return Demand(tuple(atoms), required), notice and f"'{text}' {notice}"


def _relation(text: str, tokens: _Spellings, grammar: Grammar) -> list[Atom]:
    """Read a word, a sign and a value. A word may hold a sign itself, so each sign in turn is tried."""
    cuts = [
        at for at in range(1, len(text) - 1) if text[at] in _SIGNS and (text[at] != ":" or "=" in text[at:-1])
    ]
    known = (at for at in cuts if _positions(text[:at], tokens, text[at] == ">"))
    cut = next(known, max(cuts, key=lambda at: text[at] == ">"))
    name, words, value = (
        _SIGNS[text[cut]],
        _positions(text[:cut], tokens, text[cut] == ">"),
        text[cut + 1 :].strip(),
    )
    if (
        name == "depends"
        and (site := re.fullmatch(r"(.+)@([0-9][0-9.]*)", value))
        and not _positions(value, tokens)
    ):
        pairs = [(word, head) for word in _positions(site[1], tokens) for head in words]
        return [("attach", *pair, (operation,), site[2]) for pair in pairs for operation in OPERATIONS]
    if name == "depends":
        return [(name, word, head) for word in _positions(value, tokens) for head in words]
    if name == "feature":
        path, _, value = value.partition("=")
        return [
            (name, word, path.strip(), "|".join(sorted(map(str.strip, value.split("|"))))) for word in words
        ]
    if name != "tree":
        return [(name, word, value) for word in words]
    if value not in grammar.trees and value not in grammar.families and grammar.trees:
        hint = did_you_mean(value, [*grammar.trees, *grammar.families])
        raise RuleError(f"'{text}': the grammar has no tree or family '{value}'{hint}")
    return [(each, word, value) for word in words for each in ("tree", "family")]


def _strange(atom: Atom, grammar: Grammar) -> str | None:
    for kind, value in zip(ARGUMENTS[atom[0], len(atom) - 1], atom[1:], strict=True):
        unchecked = kind in NAMES and kind != "tree" and isinstance(value, str) and atom[0] != "attach"
        if unchecked and (why := complaint(grammar, kind, value, atom[2] if kind == "value" else None)):
            return f"can never hold: {why}"
    return None


def _bracket(words: list[str], tokens: _Spellings) -> list[Atom]:
    spans = _spans(words, tokens)
    category, spans = (None, spans) if spans else (words[0], _spans(words[1:], tokens))
    return [("constituent", category, first, last) for first, last in spans]


def _spans(words: list[str], tokens: _Spellings) -> list[tuple[int, int]]:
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
