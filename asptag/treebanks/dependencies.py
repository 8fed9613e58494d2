"""Turn each word of a dependency tree into a supertag.

A word projects one phrase, under a node that names its relation. Its core arguments are slots, and any other
dependent is a sister tree: `(NOUNP* (det (DETP (DET <>))))`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from asptag import limits
from asptag.grammar.trees import Direction, Kind, Node
from asptag.treebanks.penn import ROOT
from asptag.treebanks.sentence import TreebankSentence
from asptag.treebanks.supertags import Sentence, Site, Supertag, Supertagged, anchor, closed

ARGUMENTS = frozenset({"nsubj", "csubj", "obj", "dobj", "iobj", "ccomp", "xcomp", "expl", "nsubjpass"})


def extract(read: TreebankSentence) -> Sentence:
    sentence, tags = Sentence(read.source, read.words, read.heads, read.relations), read.tags
    if fault := _fault(sentence.heads):
        return replace(sentence, fault=fault)
    heads, relations = projective(sentence.heads), sentence.relations
    is_argument = [relation.partition(":")[0] in ARGUMENTS for relation in relations]
    # Each word's daughters in its own tree: its arguments and itself.
    frames: dict[int, list[int]] = {position: [] for position in range(len(heads) + 1)}
    for position, head in enumerate(heads, 1):
        frames[position].append(position)
        if is_argument[position - 1]:
            frames[head].append(position)
    uses = []
    for position, (head, tag, relation) in enumerate(zip(heads, tags, relations, strict=True), 1):
        daughters = [
            anchor(tag) if p == position else Node(relations[p - 1], Kind.SLOT) for p in frames[position]
        ]
        phrase = Node(f"{tag}P", children=tuple(daughters))
        if not head:
            uses.append(Supertagged(Supertag(closed(ROOT, phrase), None, relation), 0, None))
            continue
        host = (1,) if is_argument[head - 1] or not heads[head - 1] else (1, 1)
        place = sum(p < position for p in frames[head])
        if is_argument[position - 1]:
            uses.append(
                Supertagged(
                    Supertag(closed(relation, phrase), None, relation), head, Site((*host, place + 1))
                )
            )
        else:
            side = Direction.LEFT if position < head else Direction.RIGHT
            root = closed(f"{tags[head - 1]}P", closed(relation, phrase))
            uses.append(Supertagged(Supertag(root, side, relation), head, Site(host, side, place)))
    return replace(sentence, uses=tuple(uses), lifted=heads != sentence.heads, multiwords=read.multiwords)


def _fault(heads: Sequence[int]) -> str:
    if len(heads) > limits.SENTENCE_LENGTH:
        return f"it is longer than the limit of {limits.SENTENCE_LENGTH} words"
    if not all(0 <= head <= len(heads) for head in heads):
        return "a word has no head in the sentence"
    if heads.count(0) > 1:
        return "it has more than one root"
    for position in range(1, len(heads) + 1):
        for _ in heads:
            if not (position := heads[position - 1]):
                break
        else:
            return "its heads form a cycle"
    return ""


def projective(heads: Sequence[int]) -> tuple[int, ...]:
    """Lift the shortest non-projective arc by one head, until there is none (Nivre and Nilsson 2005)."""
    lifted = [0, *heads]
    while True:
        above = {0: {0}}
        for position in range(1, len(lifted)):
            above[position], ancestor = {0}, position
            while ancestor:
                above[position].add(ancestor)
                ancestor = lifted[ancestor]
        crossing = [
            (abs(head - position), position)
            for position, head in enumerate(lifted)
            if head and any(head not in above[p] for p in range(min(head, position) + 1, max(head, position)))
        ]
        if not crossing:
            return tuple(lifted[1:])
        position = min(crossing)[1]
        lifted[position] = lifted[lifted[position]]
