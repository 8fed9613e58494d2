"""What the formats for people show: the two trees of a derivation, and a summary of the result."""

from __future__ import annotations

from collections.abc import Sequence

from asptag.grammar.derivation import Attachment, BareDerivation, DerivationNode
from asptag.grammar.derived import derived_tree
from asptag.grammar.equations import gorn
from asptag.grammar.trees import Kind, Operation
from asptag.output.characters import digits, visible
from asptag.output.layout import Figure
from asptag.output.result import Result, Status

_WIDTH = 100
_WIDEST_VARIANT = 20
_SHORT = {Operation.SUBSTITUTION: "subst", Operation.ADJUNCTION: "adjoin", Operation.SISTER: "sister"}
_PRINCIPLES = {
    "likely": "highest learned score",
    "nodes": "fewest elementary trees",
    "depth": "deepest initial trees",
    "auxiliary": "fewest auxiliary trees",
}


def branch_label(attachment: Attachment) -> str:
    return f"{_SHORT[attachment.operation]} {gorn(attachment.address)}"


def node_label(node: DerivationNode, tokens: tuple[str, ...]) -> list[str]:
    """Return a node's label: its words, its tree's name, and any short distinguishing features."""
    words = " ".join(tokens[position - 1] for position in node.anchors)
    variant = f"[{node.anchored.variant}]" if node.anchored.variant and not footnote(node) else ""
    return [visible(line) for line in (words, node.name, variant) if line]


def footnote(node: DerivationNode) -> str:
    """Return a node's distinguishing features if they are too wide for its label, or else nothing."""
    return visible(node.anchored.variant) if len(node.anchored.variant) > _WIDEST_VARIANT else ""


def footnotes(derivation: BareDerivation, width: int = _WIDTH) -> list[str]:
    """The lines that explain the marks [1], [2], ... in `derivation_figure`."""
    return [line for text, mark in _marks(derivation).items() for line in _wrap(f"{mark} {text}", width)]


def _marks(derivation: BareDerivation) -> dict[str, str]:
    texts = dict.fromkeys(filter(None, map(footnote, derivation.tree.walk())))
    return {text: f"[{number}]" for number, text in enumerate(texts, 1)}


def derivation_figure(derivation: BareDerivation) -> Figure:
    """Return the derivation tree as a figure, in which the branches for substitution are dashed."""
    marks = _marks(derivation)

    def label(node: DerivationNode, *how: str) -> str:
        mark = [marks[text]] if (text := footnote(node)) else []
        return "\n".join([*node_label(node, derivation.tokens), *mark, *how])

    root = Figure(label(derivation.tree))
    stack = [(derivation.tree, root)]
    while stack:
        node, figure = stack.pop()
        for attachment in node.children:
            dashed = attachment.operation is Operation.SUBSTITUTION
            figure.children.append(Figure(label(attachment.child, branch_label(attachment)), dashed=dashed))
            stack.append((attachment.child, figure.children[-1]))
    return root


def derived_figure(derivation: BareDerivation, features: Sequence[str] = ()) -> Figure:
    """Return the derived tree as a figure. A node has one matrix, since its top and bottom are now equal."""
    root = derived_tree(derivation)
    figures = {
        node: Figure(visible(node.label or "ε"), word=node.kind is not Kind.INNER) for node in root.walk()
    }
    for node, figure in figures.items():
        figure.children = [figures[child] for child in node.children]
    if features:
        from asptag.output.final_features import final_features
        from asptag.output.matrices import Matrices

        final = final_features(derivation)
        sides = [(figure, "", final.cell(node)) for node, figure in figures.items() if not figure.word]
        Matrices(final.graph, features).attach(sides)
    return figures[root]


def absent_features(derivation: BareDerivation, features: Sequence[str], width: int = _WIDTH) -> list[str]:
    """Return the lines that name the wanted features that no node of a derivation has."""
    if not features:
        return []
    from asptag.output.final_features import final_features
    from asptag.output.matrices import lacking

    final = final_features(derivation)
    cells = [(final.graph, final.cell(node)) for node in derived_tree(derivation).walk()]
    return [line for text in lacking(features, cells) for line in _wrap(text, width)]


def number(value: float) -> str:
    return str(int(value)) if float(value).is_integer() else f"{value:.6g}"


def caption(derivation: BareDerivation, rank: int, features: Sequence[str] = ()) -> list[str]:
    costs = ", ".join(f"{visible(name)} {number(value)}" for name, value in derivation.cost.items())
    return [f"Derivation {rank}: {costs}", *footnotes(derivation), *absent_features(derivation, features)]


def summary(result: Result, cause: bool = True) -> list[str]:
    """The count or the failure, whether the result is partial, and which preference decided."""
    lines = []
    if result.partial:
        lines.append("Partial: there is no full parse, so fragments are strung together.")
    elif result.status is Status.OK or result.count:
        lines.append(f"{digits(result.count)} derivation{'' if result.count == 1 else 's'}")
    if result.status is not Status.OK:
        lines.append(result.status.value + (f": {visible(result.cause)}" if cause and result.cause else ""))
    if decision := result.decision:
        if decision.criterion is None:
            lines.append("Undecided: the best derivation ties with the runner-up on every preference.")
        else:
            gloss = f" ({_PRINCIPLES[decision.criterion]})" if decision.criterion in _PRINCIPLES else ""
            figures = f"{number(decision.winner)} against the runner-up's {number(decision.runner_up)}"
            lines.append(f"Decided by {visible(decision.criterion)}{gloss}: {figures}.")
            lines += [f"  {points:+.2f}  {visible(reason)}" for reason, points in decision.reasons]
    return lines


def heading(result: Result) -> list[str]:
    """The sentence and its summary, in lines short enough to stand over a picture."""
    return [line for text in (visible(result.sentence), *summary(result)) for line in _wrap(text)]


def _wrap(text: str, width: int = _WIDTH) -> list[str]:
    from textwrap import wrap

    return wrap(text, max(width, 20), break_on_hyphens=False)
