"""CoNLL-U: each derivation as a dependency tree, in a block of its own."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from asptag.grammar.dependencies import Dependency, dependencies
from asptag.grammar.equations import gorn
from asptag.grammar.trees import Kind
from asptag.output.characters import digits, visible
from asptag.output.figures import number
from asptag.output.result import Result, Status
from asptag.treebanks.sentence import Multiword

_OURS = re.compile(r"#\s*(sent_id|count|cost|status|message|partial)\s*=")
_ONCE = re.compile(r"#\s*new(doc|par)\b")


@dataclass
class _Word:
    form: str
    lemma: str = ""
    universal: str = ""
    tag: str = ""
    head: int | None = None
    """A position among the parsed tokens, or 0."""
    relation: str = ""
    notes: dict[str, str] = field(default_factory=dict)


def header() -> str:
    return ""


def render(result: Result) -> Iterator[str]:
    rank = 0
    for rank, derivation in enumerate(result.derivations, 1):
        cost = " ".join(f"{name}:{number(value)}" for name, value in derivation.cost.items())
        words = [_word(each, derivation.tokens[each.position - 1]) for each in dependencies(derivation)]
        yield _block(result, rank, words, {"cost": cost})
    if not rank:  # The words still get their rows, so that the file lines up with a gold one.
        words = [_Word(token) for token in result.tokens or result.sentence.split()]
        if result.robust or result.placing.source:
            # UD's scorer refuses a whole file for one sentence that has no tree.
            for position, word in enumerate(words):
                word.universal, word.head, word.relation = (
                    "X",
                    min(position, 1),
                    "dep" if position else "root",
                )
        yield _block(result, 0, words, {})


def footer() -> str:
    return ""


def _block(result: Result, rank: int, words: list[_Word], more: dict[str, str]) -> str:
    rows, text = _rows(result, words)
    source = result.placing.source
    kept = [line for line in (source.comments if source else ()) if not _OURS.match(line)]
    name = f"{result.number}.{rank}"
    if source and source.id:
        name = source.id if rank < 2 else f"{source.id}.{rank}"
    ours = {"sent_id": name, "text": text, "count": digits(result.count)}
    if any(re.match(r"#\s*text\s*=", line) for line in kept):
        del ours["text"]
    if result.status is not Status.OK:
        ours |= {"status": result.status.value, "message": result.cause}
    if result.partial:
        ours["partial"] = "true"
    first, *rest = (f"# {key} = {_field(value)}" for key, value in (ours | more).items())
    opening = [line for line in kept if _ONCE.match(line)] * (rank < 2)
    lines = [*opening, first, *(line for line in kept if not _ONCE.match(line)), *rest]
    return "\n".join([*lines, *("\t".join(map(_field, row)) for row in rows), "", ""])


def _rows(result: Result, parsed: list[_Word]) -> tuple[list[list[str]], str]:
    """Return the rows, with the skipped punctuation put back under the root, and the text that they spell."""
    spans, skipped, source = result.placing
    if len(spans) != len(parsed):
        spans = skipped = ()
    root = next((position for position, word in enumerate(parsed, 1) if word.head == 0), None)
    marks = [_Word(result.sentence[start:end]) for start, end in skipped]
    for mark in marks if root else ():
        mark.universal, mark.head, mark.relation = "PUNCT", root, "punct"
    words, places = [*parsed, *marks], [*spans, *skipped]
    order = sorted(range(len(words)), key=places.__getitem__) if places else range(len(words))
    numbers = {0: 0} | {index + 1: position for position, index in enumerate(order, 1)}
    multiwords = source.multiwords if source else _multiwords(result.sentence, sorted(places))
    tokens = {token.first: token for token in multiwords}
    rows, text, covered = [], "", 0
    for position, index in enumerate(order, 1):
        word, token = words[index], tokens.get(position)
        last = token.last if token else position
        spaced = True
        if source and source.space_after:
            spaced = token.space_after if token else source.space_after[position - 1]
        elif places and last < len(words):
            spaced = any(map(str.isspace, result.sentence[places[index][1] : places[order[last]][0]]))
        spacing = {} if spaced else {"SpaceAfter": "No"}
        if position > covered:
            text, covered = text + (token.form if token else word.form) + " " * spaced, last
            if token:
                rows.append([f"{position}-{last}", token.form, *[""] * 7, _misc(spacing)])
            else:
                word.notes |= spacing
        head = "" if word.head is None else str(numbers[word.head])
        columns = (word.form, word.lemma, word.universal, word.tag, "", head, word.relation, "")
        rows.append([str(position), *columns, _misc(word.notes)])
    return rows, text


def _multiwords(sentence: str, spans: list[tuple[int, int]]) -> Iterator[Multiword]:
    """Yield the typed tokens that stand for several words, as French "au" does. Those words share a span."""
    first = 1
    for (start, end), same in groupby(spans):
        if (size := len(list(same))) > 1:
            yield Multiword(first, first + size - 1, sentence[start:end])
        first += size


def _field(text: str) -> str:
    # Readers take two spaces for a column's end, and UD asks for composed accents.
    return unicodedata.normalize("NFC", " ".join(visible(text).split())) or "_"


def _word(word: Dependency, form: str) -> _Word:
    anchored = word.node.anchored
    node = anchored.tree.nodes[word.address]
    analysis = next((placed.analysis for placed in anchored.anchors if placed.address == word.address), None)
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
    return _Word(form, lemma, anchored.tag if word.leads else "", tag, word.head, word.relation, notes)


def _misc(notes: dict[str, str]) -> str:
    return "|".join(f"{name}={_quote(value)}" for name, value in notes.items() if value)


def _quote(value: str) -> str:
    return re.sub(r"[%|= ]", lambda found: f"%{ord(found[0]):02X}", value)
