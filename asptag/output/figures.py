"""What the formats for people show: the two trees of a derivation, and a summary of the result."""

from __future__ import annotations

from asptag.model.derivation import Attachment, Derivation, DerivationNode
from asptag.model.derived import derived_tree
from asptag.model.equations import gorn
from asptag.model.trees import Kind, Operation
from asptag.output.characters import digits, visible
from asptag.output.layout import Figure
from asptag.output.result import Result, Status

_SHORT = {Operation.SUBSTITUTION: "subst", Operation.ADJUNCTION: "adjoin", Operation.SISTER: "sister"}
_PRINCIPLES = {
    "nodes": "fewest elementary trees",
    "depth": "deepest initial trees",
    "auxiliary": "fewest auxiliary trees",
}


def branch_label(attachment: Attachment) -> str:
    return f"{_SHORT[attachment.operation]} {gorn(attachment.address)}"


def node_label(node: DerivationNode, tokens: tuple[str, ...]) -> list[str]:
    """The tree's words, its name, and the features that set it apart from a namesake."""
    words = " ".join(tokens[position - 1] for position in node.anchors)
    variant = node.anchored.variant
    if variant and not variant.startswith("["):
        variant = f"[{variant}]"
    return [visible(line) for line in (words, node.name, variant) if line]


def derivation_figure(derivation: Derivation) -> Figure:
    """As in the XTAG report, a branch is dashed for substitution and solid for adjunction."""
    root = Figure("\n".join(node_label(derivation.tree, derivation.tokens)))
    stack = [(derivation.tree, root)]
    while stack:
        node, figure = stack.pop()
        for attachment in node.children:
            label = "\n".join([*node_label(attachment.child, derivation.tokens), branch_label(attachment)])
            figure.children.append(Figure(label, dashed=attachment.operation is Operation.SUBSTITUTION))
            stack.append((attachment.child, figure.children[-1]))
    return root


def derived_figure(derivation: Derivation) -> Figure:
    root = derived_tree(derivation)
    figures = {
        node: Figure(visible(node.label or "ε"), word=node.kind is not Kind.INNER) for node in root.walk()
    }
    for node, figure in figures.items():
        figure.children = [figures[child] for child in node.children]
    return figures[root]


def number(value: float) -> str:
    return str(int(value)) if float(value).is_integer() else f"{value:.6g}"


def caption(derivation: Derivation, rank: int) -> str:
    costs = ", ".join(f"{visible(name)} {number(value)}" for name, value in derivation.cost.items())
    return f"Derivation {rank}: {costs}"


def summary(result: Result) -> list[str]:
    """The count or the failure, whether the result is partial, and which preference decided."""
    lines = []
    if result.partial:
        lines.append("Partial: there is no full parse, so fragments are strung together.")
    elif result.status is Status.OK or result.count:
        lines.append(f"{digits(result.count)} derivation{'' if result.count == 1 else 's'}")
    if result.status is not Status.OK:
        lines.append(visible(f"{result.status.value}: {result.message}".removesuffix(": ")))
    if decision := result.decision:
        if decision.criterion is None:
            lines.append("Undecided: the best derivation ties with the runner-up on every preference.")
        else:
            gloss = f" ({_PRINCIPLES[decision.criterion]})" if decision.criterion in _PRINCIPLES else ""
            figures = f"{number(decision.winner)} against the runner-up's {number(decision.runner_up)}"
            lines.append(f"Decided by {visible(decision.criterion)}{gloss}: {figures}.")
    return lines


def heading(result: Result) -> list[str]:
    """The sentence and its summary, in lines short enough to stand over a picture."""
    return [line for text in (visible(result.sentence), *summary(result)) for line in _wrap(text)]


def _wrap(text: str) -> list[str]:
    from textwrap import wrap

    return wrap(text, 100, break_on_hyphens=False)
