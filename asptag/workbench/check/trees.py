"""Faults of trees and families."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from copy import copy
from itertools import tee

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address, Side
from asptag.grammar.trees import Kind, Operation, Tree
from asptag.selection.wordless import wordless_cycle
from asptag.unification.states import Cells, Frozen, freeze, renumber, thaw
from asptag.workbench.check.faults import Fault
from asptag.workbench.check.usage import Usage, clash_text, node_name
from asptag.workbench.why.lenient import Break, Ports, port, unify


def shapes(usage: Usage) -> Iterator[Fault]:
    grammar = usage.grammar
    seen: dict[Hashable, Tree] = {}
    for tree in grammar.trees.values():
        if tree.foot is not None and set(tree.root.categories).isdisjoint(tree.nodes[tree.foot].categories):
            foot, root = node_name(tree, tree.foot), tree.root.category
            yield Fault(
                "foot", f"the foot {foot} of tree '{tree.name}' is unlike its root {root}", tree.source
            )
        for name in sorted(
            {name for node in tree.nodes.values() for name in node.admits or ()} - grammar.trees.keys()
        ):
            yield Fault("undefined", f"tree '{tree.name}' admits the undefined tree '{name}'", tree.source)
        for path, each in usage.features(Anchored(tree, (), 0))[2][:1]:
            where = f" at {node_name(tree, path.owner)}" if isinstance(path.owner, tuple) else ""
            yield Fault(
                "inconsistent",
                f"tree '{tree.name}' can never be used:{where} {clash_text(each)}",
                tree.source,
            )
        twin = seen.setdefault((tree.root, frozenset(tree.equations), tree.sister, tree.meaning), tree)
        if twin is not tree and _share_words(usage, tree, twin):
            message = f"tree '{tree.name}' is the same as '{twin.name}', so their parses come twice"
            yield Fault("duplicate", message, tree.source)
    if cycle := wordless_cycle(usage.used):
        names = ", ".join(dict.fromkeys(f"'{tree.name}'" for tree in cycle))
        yield Fault(
            "cycle", f"only features keep the trees with no word {names} from repeating", cycle[0].source
        )


def _share_words(usage: Usage, tree: Tree, twin: Tree) -> bool:
    mine, theirs = (set(map(id, usage.named.get(each.name, ()))) for each in (tree, twin))
    return not tree.anchors or bool(mine & theirs)


def unused(usage: Usage) -> Iterator[Fault]:
    grammar = usage.grammar
    used = {tree.name for tree in usage.used}
    named = {family for entry in usage.entries for family in entry.families}
    admitted = {node.admits for tree in grammar.trees.values() for node in tree.nodes.values() if node.admits}
    told: set[str] = set()
    for family, members in grammar.families.items():
        trees = [grammar.trees[name] for name in members if name in grammar.trees]
        source = grammar.family_sources.get(family) or (trees[0].source if trees else None)
        for name in members:
            if name not in grammar.trees:
                yield Fault("undefined", f"family <{family}> has the undefined tree '{name}'", source)
        selects = any(each.issuperset(members) for each in admitted)
        # Each of XTAG's files is a family, whether or not it was meant as one.
        declared = family in grammar.family_sources and any(tree.anchors for tree in trees) and not selects
        if family not in named and (declared or (trees and used.isdisjoint(members))):
            lost = [name for name in members if name not in used]
            listed = f", so nothing uses {_some(lost)}" * bool(lost)
            yield Fault("unused", f"no entry names the family <{family}>{listed}", source)
            told.update(lost if family not in grammar.family_sources else ())
    for tree in grammar.trees.values():
        if tree.name not in used and tree.name not in told:
            yield Fault("unused", f"no entry names the tree '{tree.name}'", tree.source)


def _some(names: list[str]) -> str:
    return ", ".join(f"'{name}'" for name in names[:3]) + f" and {len(names) - 3} more" * (len(names) > 3)


def unreachable(usage: Usage, start: str) -> Iterator[Fault]:
    nodes = {
        node
        for tree in usage.used
        for address, node in tree.nodes.items()
        if address or tree.operation is Operation.SUBSTITUTION
    }
    hosted: set[Tree] = set()
    for node in {(n.categories, n.kind, n.admits): n for n in nodes}.values():
        if node.kind is Kind.SLOT:
            hosted.update(usage.guests(node, Operation.SUBSTITUTION))
        elif node.is_site:
            hosted.update(usage.guests(node, Operation.ADJUNCTION), usage.guests(node, Operation.SISTER))
    for node in {tree.root for tree in hosted if tree.foot and tree.root.is_site}:
        hosted.update(usage.guests(node, Operation.ADJUNCTION), usage.guests(node, Operation.SISTER))
    for tree in usage.used:
        initial, category = tree.operation is Operation.SUBSTITUTION, tree.root.category
        if tree not in hosted and not (initial and start in tree.root.categories):
            lack = f"no tree has a slot for {category}" if initial else f"no {category} node admits it"
            yield Fault("unreachable", f"tree '{tree.name}' can attach nowhere: {lack}", tree.source)


class Slots:
    """Slots that nothing can fill, and obligatory adjunctions that nothing can make."""

    def __init__(self, usage: Usage) -> None:
        self._usage = usage
        self._roots: dict[Tree, tuple[Frozen, Iterator[Frozen]]] = {}
        self._verdicts: dict[Hashable, Break | None] = {}

    def __iter__(self) -> Iterator[Fault]:
        usage = self._usage
        for tree in usage.grammar.trees.values():
            cells, ports, _ = usage.features(Anchored(tree, (), 0))
            for address, node in tree.nodes.items():
                if node.obligatory and not usage.guests(node, Operation.ADJUNCTION):
                    message = f"adjunction is obligatory at {node_name(tree, address)} of tree '{tree.name}'"
                    yield Fault(
                        "unfillable", f"{message}, but no word has a tree that may adjoin there", tree.source
                    )
                if node.kind is not Kind.SLOT:
                    continue
                slot = f"nothing can fill the slot {node_name(tree, address)} of tree '{tree.name}'"
                if not (fillers := usage.guests(node, Operation.SUBSTITUTION)):
                    yield Fault(
                        "unfillable", f"{slot}: no word has an initial tree of that category", tree.source
                    )
                    continue
                key = (node.categories, wanted := _top(cells, ports, address))
                if key not in self._verdicts:
                    self._verdicts[key] = self._obstacle(wanted, fillers)
                if obstacle := self._verdicts[key]:
                    yield Fault("unfillable", f"{slot}: for one, {clash_text(obstacle)}", tree.source)

    def _obstacle(self, slot: Frozen, fillers: list[Tree]) -> Break | None:
        """Return a clash that keeps a filler out of the slot, or None if some word's tree fits."""
        obstacle = None
        for tree in fillers:
            if tree not in self._roots:
                bare = _top(*self._usage.features(Anchored(tree, (), 0))[:2], ())
                worded = tree.anchors and tree.name in self._usage.named
                self._roots[tree] = bare, tee(self._lexical_roots(tree) if worded else [bare], 1)[0]
            bare, lexical = self._roots[tree]
            for root in [bare] if _clash(slot, bare) else copy(lexical):
                if not (found := _clash(slot, root)):
                    return None
                obstacle = obstacle or found
        return obstacle

    def _lexical_roots(self, tree: Tree) -> Iterator[Frozen]:
        seen: set[Frozen] = set()
        for entry in self._usage.named[tree.name]:
            for anchored in self._usage.anchorings(entry, tree):
                cells, ports, broken = self._usage.features(anchored)
                if not broken and (root := _top(cells, ports, ())) not in seen:
                    seen.add(root)
                    yield root


def _top(cells: Cells, ports: Ports, address: Address) -> Frozen:
    return freeze(cells, [port(cells, ports, (address, Side.TOP))])


def _clash(slot: Frozen, root: Frozen) -> Break | None:
    mine = thaw(slot)
    theirs = renumber(thaw(root), len(mine.cells))
    return next(iter(unify([*mine.cells, *theirs.cells], mine.ports[0], theirs.ports[0])), None)
