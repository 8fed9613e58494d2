"""Which daughter of a phrase is its head, and which of the others are arguments."""

from __future__ import annotations

from collections.abc import Sequence

from asptag.errors import AsptagError, Source
from asptag.treebanks.penn import split

PENN_RULES = """
ADJP right JJ|JJR|JJS VBN|VBG ADJP NNS|NN|QP|$ ADVP|RB|RBR|RBS
ADVP right RB|RBR|RBS ADVP IN|TO JJ|JJR|JJS NP|NN
CONJP right CC RB IN
FRAG left VP S|SBAR NP ADJP|PP|ADVP
INTJ left UH INTJ
LST right LS CD
NAC left NN|NNS|NNP|NNPS NP|NAC
NP right POS NN|NNS|NNP|NNPS|NX|NML|PRP|EX
NP left NP
NP right $|ADJP|PRN CD|QP JJ|JJR|JJS|RB|VBG|FW|DT
NML right NN|NNS|NNP|NNPS|NML
NX right NN|NNS|NNP|NNPS
NX left NX|NP
PP left IN|TO VBG|VBN|RP|FW|SYM PP
PRN left S|SINV|SBAR VP NP PP
PRT right RP
QP right $ CD NN|NNS
RRC left VP NP ADJP|PP|ADVP
S left VP PRD S|SINV|SQ|SBARQ SBAR ADJP UCP NP
SBAR left WHNP|WHPP|WHADVP|WHADJP IN|DT S|SQ|SINV SBAR FRAG
SBARQ left SQ S|SINV SBARQ FRAG
SINV left VBZ|VBD|VBP|VB|MD VP SINV|S
SQ left VBZ|VBD|VBP|VB|MD VP SQ
UCP left NP|NN|NNS|NNP|ADJP|JJ|VP|S|PP|ADVP
VP left TO|MD|VBD|VBN|VBZ|VB|VBG|VBP VP ADJP|JJ NN|NNS|NP
WHADJP left JJ|ADJP WRB
WHADVP right WRB
WHNP left WHNP WDT|WP|WP$|WHADJP|WHPP
WHPP left IN|TO
"""
"""For the Penn Treebank's labels. As in Nasr and Rambow, the first conjunct heads a coordination."""

_CLAUSES = frozenset({"S", "SQ", "SINV", "SBAR", "SBARQ"})
_ARGUMENT_TAGS = frozenset({"SBJ", "PRD", "DTV", "PUT", "CLR", "LGS", "OBJ", "SUJ", "ATS", "SB", "OA", "DA"})
_ADJUNCT_TAGS = frozenset({"ADV", "VOC", "BNF", "DIR", "EXT", "LOC", "MNR", "TMP", "PRP", "MOD"})
_COMPLEMENTS = {
    "VP": _CLAUSES | {"NP", "VP"},
    "SQ": frozenset({"NP", "VP"}),
    "SINV": frozenset({"NP", "VP"}),
    "S": frozenset({"NP"}),
    "SBAR": frozenset({"S", "SQ", "SINV"}),
}
_PUNCTUATION = frozenset({"-LRB-", "-RRB-", "HYPH", "NFP", "PU", "PUNC", "PUNCT", "PONCT"})


class HeadRules:
    """Lines of `CATEGORY left|right LABEL...`: search from that side for each label in turn."""

    def __init__(self, text: str = PENN_RULES, name: str = "head rules") -> None:
        self.text = text
        self._searches: dict[str, list[tuple[bool, frozenset[str]]]] = {}
        for number, line in enumerate(text.split("\n"), 1):
            fields = line.split()
            if not fields or fields[0].startswith("#"):
                continue
            if len(fields) < 2 or fields[1] not in ("left", "right"):
                shape = "a category, left or right, then the labels to look for, as in 'VP left VB|VBZ VP'"
                raise AsptagError(f"a head rule is {shape}", Source(name, number))
            searches = [(fields[1] == "right", frozenset(group.split("|"))) for group in fields[2:] or ["*"]]
            self._searches.setdefault(fields[0], []).extend(searches)

    def head(self, category: str, labels: Sequence[str]) -> int:
        """The index of the head among the labels of a phrase's daughters."""
        names = [{c, *tags.split("-")} for c, tags in map(split, labels)]
        for label, known in zip(labels, names, strict=True):
            if not is_punctuation(label):
                known.add("*")
        last_resorts = [(False, frozenset({name})) for name in (category, "*")]
        for backward, wanted in [
            (False, frozenset({"HD"})),
            *self._searches.get(category, ()),
            *last_resorts,
        ]:
            if found := [index for index, known in enumerate(names) if known & wanted]:
                return found[-1 if backward else 0]
        return 0


def is_punctuation(label: str) -> bool:
    return label in _PUNCTUATION or (label not in ("$", "#") and not any(c.isalpha() for c in label))


def arguments(category: str, labels: Sequence[str], head: int) -> set[int]:
    """The daughters that the head requires: by their function tags, else by their categories."""
    found = set()
    # Where the head is a phrase like its mother, its sisters are conjuncts or modifiers.
    selects = split(labels[head])[0] not in _CLAUSES | {category}
    for index, label in enumerate(labels):
        daughter, tags = split(label)
        if index == head or is_punctuation(label):
            continue
        if _ARGUMENT_TAGS.intersection(tags.split("-")):
            found.add(index)
        elif selects and not _ADJUNCT_TAGS.intersection(tags.split("-")):
            is_object = category in ("PP", "WHPP") and index == head + 1
            if is_object or daughter in _COMPLEMENTS.get(category, ()):
                found.add(index)
    return found
