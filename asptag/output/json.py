"""JSON Lines: one object for each sentence. It is all ASCII, and so is valid in any terminal's encoding."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from json import dumps

from asptag.grammar.derivation import BareDerivation, DerivationNode
from asptag.grammar.equations import gorn
from asptag.grammar.trees import Operation
from asptag.output.bracket import Brackets
from asptag.output.characters import digits
from asptag.output.result import Result, Status
from asptag.output.sharing import Fold


def header() -> str:
    return ""


def render(result: Result) -> Iterator[str]:
    fields = {"sentence": dumps(result.sentence), "tokens": dumps(result.tokens)}
    fields["status"] = dumps(result.status.value)
    if result.status is not Status.OK or result.message:
        fields["message"] = dumps(result.message)
    fields["count"] = digits(result.count)
    if result.partial:
        fields["partial"] = "true"
    if result.placing.spans:
        fields["spans"] = dumps(result.placing.spans)
    if result.notices:
        fields["notices"] = dumps(result.notices)
    if decision := result.decision:
        figures = {"winner": decision.winner, "runner_up": decision.runner_up}
        reasons = [{"reason": reason, "points": points} for reason, points in decision.reasons]
        explained = {"reasons": reasons} if reasons else {}
        fields["decision"] = dumps({"criterion": decision.criterion, **figures, **explained})
    yield "{" + "".join(f'"{name}": {value}, ' for name, value in fields.items()) + '"derivations": ['
    brackets, trees, comma = Brackets(), Fold(_Trees().combine), ""
    for derivation in result.derivations:
        cost, derived = _cost(derivation), dumps(brackets(derivation))
        name, children = trees(derivation.tree)
        meaning = _meaning(derivation) if derivation.semantics else ""
        yield f'{comma}{{"cost": {cost}, "derived": {derived}, "tree": {name}{children}{meaning}}}'
        comma = ", "
    yield "]}\n"


def footer() -> str:
    return ""


def _meaning(derivation: BareDerivation) -> str:
    from asptag.semantics.reading import fields

    return "".join(f', "{name}": {dumps(value)}' for name, value in fields(derivation).items())


def _cost(derivation: BareDerivation) -> str:
    if derivation.scores:
        return dumps(derivation.cost)
    tree = derivation.tree
    return f'{{"nodes": {tree.nodes}, "depth": {tree.depth}, "auxiliary": {tree.nodes - tree.initial}}}'


class _Trees:
    """Writes each node's JSON object in two halves, so that its parent can insert how the node attaches."""

    def __init__(self) -> None:
        self._fields: dict[Hashable, str] = {}

    def combine(self, node: DerivationNode, below: list[tuple[str, str]]) -> tuple[str, str]:
        fields = self._fields
        name = fields.get((node.anchored, node.anchors))
        if name is None:
            variant = {"variant": node.anchored.variant} if node.anchored.variant else {}
            meaning = "+".join(each.name for _, each in node.anchored.meanings() if each.name)
            named = {"meaning": meaning} if meaning else {}
            name = dumps({"name": node.name, "anchors": node.anchors, **variant, **named})[:-1]
            fields[node.anchored, node.anchors] = name
        children = []
        for (operation, address, _, place), (first, second) in zip(node.children, below, strict=True):
            how = fields.get((operation, address, place))
            if how is None:
                how = f', "operation": "{operation.value}", "address": "{gorn(address)}"'
                how += f', "place": {place}' if operation is Operation.SISTER else ""
                fields[operation, address, place] = how
            children.append(f"{first}{how}{second}")
        return name, f', "children": [{", ".join(children)}]}}'
