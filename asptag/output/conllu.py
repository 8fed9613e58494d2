"""CoNLL-U: each derivation as a dependency tree, in a block of its own."""

from __future__ import annotations

import re
from collections.abc import Iterator

from asptag.grammar.dependencies import Dependency, dependencies
from asptag.grammar.derivation import Derivation
from asptag.grammar.equations import gorn
from asptag.grammar.trees import Kind
from asptag.output.characters import digits, visible
from asptag.output.figures import number
from asptag.output.result import Result, Status


def header() -> str:
    return ""


def render(result: Result) -> Iterator[str]:
    comments = {"text": result.sentence, "count": digits(result.count)}
    if result.status is not Status.OK:
        comments |= {"status": result.status.value, "message": result.message}
    if result.partial:
        comments["partial"] = "true"
    rank = 0
    for rank, derivation in enumerate(result.derivations, 1):
        cost = " ".join(f"{name}:{number(value)}" for name, value in derivation.cost.items())
        rows = [_row(word, derivation) for word in dependencies(derivation)]
        yield _block({"sent_id": f"{result.number}.{rank}", **comments, "cost": cost}, rows)
    if not rank:  # The words still get their rows, so that the file lines up with a gold one.
        tokens = result.tokens or result.sentence.split()
        rows = [[str(position), token, *[""] * 8] for position, token in enumerate(tokens, 1)]
        yield _block({"sent_id": f"{result.number}.0", **comments}, rows)


def footer() -> str:
    return ""


def _block(comments: dict[str, str], rows: list[list[str]]) -> str:
    lines = [f"# {name} = {_field(value)}" for name, value in comments.items()]
    return "\n".join([*lines, *("\t".join(map(_field, row)) for row in rows), "", ""])


def _field(text: str) -> str:
    # Readers take two spaces for a column's end.
    return " ".join(visible(text).split()) or "_"


def _row(word: Dependency, derivation: Derivation) -> list[str]:
    anchored = word.node.anchored
    node = anchored.tree.nodes[word.address]
    analysis = next((placed.analysis for placed in anchored.anchors if placed.address == word.address), None)
    form = derivation.tokens[word.position - 1]
    if node.kind is Kind.WORD:
        mother = anchored.tree.nodes[word.address[:-1]]
        lemma, tag = node.category, mother.category if len(mother.children) == 1 else ""
    elif analysis:
        lemma, tag = analysis.lemma, analysis.tag or node.category
    else:
        # An entry's literal form is its own lemma. A supertag comes with no entry, and so with no lemma.
        lemma, tag = form if anchored.entry else "", node.category
    notes = {"Tree": anchored.tree.name}
    if word.leads:
        notes["Variant"] = anchored.variant
    if word.attachment:
        notes |= {"Operation": word.attachment.operation.value, "Address": gorn(word.attachment.address)}
    misc = "|".join(f"{name}={_quote(value)}" for name, value in notes.items() if value)
    universal = anchored.tag if word.leads else ""
    return [str(word.position), form, lemma, universal, tag, "", str(word.head), word.relation, "", misc]


def _quote(value: str) -> str:
    return re.sub(r"[%|= ]", lambda found: f"%{ord(found[0]):02X}", value)
