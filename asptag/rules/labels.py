"""Labelling a forest's edges with the atoms of the vocabulary that they make true.

An atom holds of a derivation if and only if one of its edges has that label. The labels thus compute
encodings/vocabulary.lp for all derivations at once. Where an atom depends on more than a node records, such
as the head word of the node's tree, the node is split into one copy for each value.
"""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, NamedTuple

from asptag.chart import folds
from asptag.chart.derivations import OPERATIONS
from asptag.chart.folds import Copies, Costed, CostedEdge
from asptag.chart.grounding import Chart
from asptag.chart.packed import NO_TREE, Link
from asptag.grammar.dependencies import claim
from asptag.grammar.equations import Address, gorn
from asptag.grammar.trees import Kind, Operation
from asptag.rules import vocabulary
from asptag.rules.vocabulary import Signature
from asptag.terms import Term

Atom = tuple[Any, ...]
"""A name and its arguments, each an integer, a string or again such a tuple: ("tree", 5, "pp_on_noun")."""

_OF_TREES = {"elementary", "initial", "auxiliary", "weight", "depth", "root", "parent", "attach"}
_OF_WORDS = {"lead", "tree", "family", "category", "depends"}
_FINISHED = ("initial", "auxiliary", "sister")
_OTHER = -1


class Label(NamedTuple):
    link: int
    atoms: tuple[Atom, ...] = ()
    starts: Hashable = None
    """The tree that the edge starts, as the vocabulary names it."""


@dataclass(eq=False)
class Labelled:
    """A forest whose edges have, in place of a link's number, an index into `labels`."""

    graph: Costed = field(default_factory=lambda: [[]])
    labels: list[Label] = field(default_factory=list)
    links: list[int] = field(default_factory=list)
    """The link behind each edge number that take/1 uses."""

    def atoms(self) -> dict[Atom, None]:
        return {atom: None for edges in self.graph for edge in edges for atom in self.labels[edge[2]].atoms}

    def unlabelled(self, graph: Costed) -> Costed:
        """Return a forest that was made from this one, with the links' numbers on its edges again."""
        return [[(h, g, self.labels[label].link, cost) for h, g, label, cost in edges] for edges in graph]


def label(graph: Costed, chart: Chart, used: Collection[Signature], heads: Collection[int] = ()) -> Labelled:
    """Return the forest labelled with the atoms of the `used` predicates. `Depths` adds depth/2.

    If `heads` is given, depends/2 tells only those words apart, and writes any other tree's lead word as -1.
    """
    packed, names = chart.forest, {name for name, _ in used}
    if names & _OF_TREES or {("constituent", 4), ("take", 1)} & set(used):
        graph = folds.unshare(graph, lambda link: packed.items[packed.links[link].node].silent)
    return _Labeller(graph, chart, used, heads).run()


class _Use(NamedTuple):
    """What the edges above need to know of a tree. A field that none of them needs is left empty."""

    name: Hashable = None
    head: int = 0
    """Its lead word. For a tree with no word, a guess at the word that will stand for it, or 0 for none."""
    stops: int = NO_TREE
    """The number of a tree whose sites have the same addresses. Such trees share one state."""
    fixed: int = NO_TREE
    """Its number, if it has fixed words to read."""
    wordless: bool = False
    claim: Any = None
    """For a tree with no word, the best `claim` that any child has so far to stand for it."""
    proven: bool = True
    """Whether the guess in `head` is right so far, because it is the head of the child with that claim."""


_State = tuple[_Use, _Use | None]
"""A node's tree, and the last tree that adjoined at the node."""

_Outcome = tuple[_State, tuple[Atom, ...]]
_ByState = Iterable[tuple[_State, list[CostedEdge]]]
_BLANK: _State = (_Use(), None)


class _Labeller:
    def __init__(
        self, graph: Costed, chart: Chart, used: Collection[Signature], heads: Collection[int]
    ) -> None:
        self._graph, self._chart, self._packed = graph, chart, chart.forest
        self._used, self._names = used, {name for name, _ in used}
        self._depends = "depends" in self._names
        self._relates = not self._names.isdisjoint(("root", "parent", "attach"))
        wordless = any(not anchored.position for anchored in self._packed.trees)
        self._heads = () if wordless else heads
        self._result = Labelled()
        self._branches: dict[tuple[int, _State], list[tuple[int, _State]]] = {}
        self._in_branch = [False]
        self._first_edges = list(accumulate(map(len, graph), initial=0))
        self._same_stops: dict[Hashable, int] = {}
        self._addresses: dict[int, dict[Term, Address]] = {}

    def run(self) -> Labelled:
        result = self._result
        if "take" in self._names:
            result.links = [edge[2] for edges in self._graph for edge in edges]
        if len(self._graph) > 1:
            result.graph = folds.trim(folds.unfold(self._graph, self._expand, result.graph))
        return result

    def _expand(self, edges: Sequence[CostedEdge], copies: Copies) -> _ByState:
        node, (host, _, link, _) = len(copies), edges[0]
        self._in_branch.append(self._in_branch[host] if host else self._packed.links[link].tree == NO_TREE)
        waits = self._in_branch[node] and node < len(self._graph) - 1
        return () if waits else self._by_state(node, _BLANK, copies)

    def _copies(self, node: int, inherited: _State, copies: Copies) -> list[tuple[int, _State]]:
        """A branch does not record which tree it belongs to, so it is split for each state of its host."""
        if not self._in_branch[node]:
            return copies[node] if node else [(0, inherited)]
        if (key := (node, inherited)) not in self._branches:
            self._branches[key] = folds.placed(self._result.graph, self._by_state(node, inherited, copies))
        return self._branches[key]

    def _by_state(self, node: int, inherited: _State, copies: Copies) -> _ByState:
        links, labels = self._packed.links, self._result.labels
        by_state: dict[_State, list[CostedEdge]] = {}
        original = links[self._graph[node][0][2]].node
        own, finished = self._constituents(node, original), self._packed.items[original].step in _FINISHED
        for at, (host, guest, number, cost) in enumerate(self._graph[node], self._first_edges[node]):
            link = links[number]
            common = (*own, ("take", at)) if "take" in self._names else own
            name = None
            if link.tree != NO_TREE:
                name = self._packed.trees[link.tree].position or ("silent", node)
                outcomes = [(0, 0, outcome) for outcome in self._start(link.tree, name)]
            else:
                hosts = self._copies(host, inherited, copies)
                if link.operation == "branch":
                    ends = ((h, self._copies(guest, begin, copies)) for h, begin in hosts)
                    outcomes = [(h, g, (end, ())) for h, guests in ends for g, end in guests]
                else:
                    outcomes = [
                        (h, g, outcome)
                        for h, above in hosts
                        for g, below in copies[guest]
                        if (outcome := self._attach(link, above, below[0]) if g else self._alone(link, above))
                    ]
            for h, g, (state, atoms) in outcomes:
                if finished and (state[0].stops, state[0].fixed) != (NO_TREE, NO_TREE):
                    state = state[0]._replace(stops=NO_TREE, fixed=NO_TREE), None
                by_state.setdefault(state, []).append((h, g, len(labels), cost))
                labels.append(Label(number, atoms + common, name))
        return by_state.items()

    def _constituents(self, node: int, original: int) -> tuple[Atom, ...]:
        item = self._packed.items[original]
        if "constituent" not in self._names or item.start == item.end:
            return ()
        found = [
            ("constituent", name, item.start + 1, item.end) for name in self._packed.categories(original)
        ]
        return self._wanted([*found, *((*atom, ("node", node)) for atom in found)])

    def _wanted(self, atoms: Sequence[Atom]) -> tuple[Atom, ...]:
        return tuple(dict.fromkeys(atom for atom in atoms if (atom[0], len(atom) - 1) in self._used))

    def _start(self, tree: int, name: Hashable) -> Iterator[_Outcome]:
        anchored, names = self._packed.trees[tree], self._names
        lead, schema = anchored.position, anchored.tree
        kind = "initial" if schema.operation is Operation.SUBSTITUTION else "auxiliary"
        atoms: list[Atom] = [("elementary", name), (kind, name), ("weight", name, anchored.weight)]
        atoms += [("lemma", each.position, each.analysis.lemma) for each in anchored.anchors if each.analysis]
        if "feature" in names:
            atoms += [("feature", *each) for each in vocabulary.features(anchored)]
        fixed = NO_TREE
        if names & _OF_WORDS and lead:
            for position in {lead, *(placed.position for placed in anchored.anchors)}:
                atoms += self._word(tree, position)
            fixed = tree if set(schema.addresses(Kind.WORD)) - {schema.lead} else NO_TREE
        use, wanted = _Use(name if self._relates else None, fixed=fixed), self._wanted(atoms)
        if "attach" in names or (self._depends and not lead):
            stops = tuple(self._packed.plans[tree].stops)
            use = use._replace(stops=self._same_stops.setdefault(stops, tree))
            self._addresses.setdefault(use.stops, {stop.rest: stop.address for stop in stops})
        if self._depends and not lead:
            for guess in range(len(self._chart.tokens) + 1):
                yield (use._replace(head=guess, wordless=True, proven=not guess), None), wanted
        else:
            head = (lead if lead in self._heads or not self._heads else _OTHER) if self._depends else 0
            yield (use._replace(head=head), None), wanted

    def _word(self, tree: int, position: int) -> list[Atom]:
        anchored = self._packed.trees[tree]
        atoms: list[Atom] = [("lead", position, anchored.position), ("tree", position, anchored.tree.name)]
        if anchored.family is not None:
            atoms.append(("family", position, anchored.family))
        if position != anchored.position:
            atoms.append(("depends", position, anchored.position))
        if "category" in self._names:
            categories = sorted(vocabulary.categories(self._chart, anchored))
            atoms += [("category", position, name) for word, name in categories if word == position]
        return atoms

    def _alone(self, link: Link, state: _State) -> _Outcome | None:
        """Take a step that adds no tree, but starts a branch, reads a word or closes a site."""
        use, top = state
        if top is not None:
            return ((use, None), ()) if top.proven else None
        word = use.fixed != NO_TREE and self._packed.word(link)
        if word and all(placed.position != word for placed in self._packed.trees[use.fixed].anchors):
            return state, self._wanted(self._word(use.fixed, word))
        return state, ()

    def _attach(self, link: Link, state: _State, child: _Use) -> _Outcome | None:
        if not (self._relates or self._depends):
            return state, ()
        use, top = state
        operation, items = OPERATIONS[link.operation], self._packed.items
        # An auxiliary tree is not done yet, since the next tree to adjoin here will be its child.
        if not (child.proven or operation is Operation.ADJUNCTION):
            return None
        if link.node == len(items) - 1:
            return _BLANK, self._wanted(
                [("root", child.name), *[("depends", child.head, 0)] * bool(child.head)]
            )
        parent = top or use
        address = self._addresses[use.stops][items[link.host].parts[-1]] if parent.stops != NO_TREE else ()
        atoms: list[Atom] = []
        if "parent" in self._names:
            atoms.append(("parent", child.name, parent.name))
        if "attach" in self._names:
            atoms.append(("attach", child.name, parent.name, (link.operation,), gorn(address)))
        if child.head:
            stands = parent.wordless and child.head == parent.head
            if parent.wordless:
                own, leftmost = claim(operation, address), items[link.guest].start < items[link.host].start
                wins = parent.claim is None or own < parent.claim or (own == parent.claim and leftmost)
                if (parent.proven if wins else stands) or not parent.head:
                    return None
                parent = parent._replace(claim=own, proven=stands) if wins else parent
            if not stands:
                atoms.append(("depends", child.head, parent.head))
        if top is not None and not parent.proven:
            return None
        return (use if top else parent, child if operation is Operation.ADJUNCTION else None), tuple(atoms)


class Depths:
    """The depths that the trees of a labelled forest may have. A set of numbers is a bit mask here."""

    def __init__(self, labelled: Labelled, chart: Chart) -> None:
        self._labelled, graph, links = labelled, labelled.graph, chart.forest.links
        self._operations = [links[each.link].operation for each in labelled.labels]
        stacked = [1]  # How many trees have adjoined at a node.
        for edges in graph[1:]:
            stacked.append(0)
            for host, _, label, _ in edges:
                stacked[-1] |= stacked[host] << 1 if self._operations[label] == Operation.ADJUNCTION else 1
        # These are one more than the depths, since the goal is the parent of the root.
        self._masks = masks = [0] * (len(graph) - 1) + [1]
        for node in range(len(graph) - 1, 0, -1):
            for host, guest, label, _ in graph[node]:
                masks[host] |= masks[node]
                if self._operations[label] == "branch":
                    masks[guest] |= masks[node]
                elif guest:
                    for height in _members(stacked[host]):
                        masks[guest] |= masks[node] << height + 1

    def atoms(self) -> dict[Atom, None]:
        labels, masks = self._labelled.labels, dict[Hashable, int]()
        for edges, mask in zip(self._labelled.graph, self._masks, strict=True):
            for edge in edges:
                if (name := labels[edge[2]].starts) is not None:
                    masks[name] = masks.get(name, 0) | mask
        return {("depth", name, level - 1): None for name, mask in masks.items() for level in _members(mask)}

    def label(self, wanted: Collection[Atom], refused: Collection[Atom]) -> Labelled:
        """Split each node by the depth of its tree, as far as the `wanted` atoms tell depths apart.

        The derivations that have a `refused` atom are left out.
        """
        before, masks = self._labelled, iter(self._masks[1:])
        result = Labelled(labels=list(before.labels), links=before.links)
        deepest = max((atom[2] for atom in wanted if atom[0] == "depth"), default=-1) + 2
        by_level: dict[int, dict[int, list[int]]] = {}

        def expand(edges: Sequence[CostedEdge], copies: Copies) -> list[tuple[Any, list[CostedEdge]]]:
            levels = {min(level, deepest) for level in _members(next(masks))}
            by_state: dict[tuple[int, int], list[CostedEdge]] = {}
            for host, guest, label, cost in edges:
                operation, (link, atoms, name) = self._operations[label], before.labels[label]
                for level in () if host else levels:
                    if (atom := ("depth", name, level - 1)) not in refused:
                        by_state.setdefault((level, 0), []).append((0, 0, len(result.labels), cost))
                        result.labels.append(Label(link, (*atoms, atom) if atom in wanted else atoms))
                if guest not in by_level:
                    by_level[guest] = {}
                    for g, (level, _) in copies[guest] if guest else ():
                        by_level[guest].setdefault(level, []).append(g)
                for h, (level, height) in copies[host] if host else ():
                    below = level if operation == "branch" else min(level + height + 1, deepest)
                    state = (
                        level,
                        min(height + 1, deepest - level) if operation == Operation.ADJUNCTION else 0,
                    )
                    for g in (by_level[guest].get(below, ()) if guest else (0,)) if level in levels else ():
                        by_state.setdefault(state, []).append((h, g, label, cost))
            return list(by_state.items())

        result.graph = folds.trim(folds.unfold(before.graph, expand))
        return result


def _members(mask: int) -> list[int]:
    return [bit for bit in range(mask.bit_length()) if mask >> bit & 1]
