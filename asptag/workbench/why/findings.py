"""What `why` finds, as plain data. The fields' names are those of its JSON."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from asptag.errors import Source
from asptag.output.result import Status
from asptag.semantics.clashes import FrameClash


class Cause(StrEnum):
    UNKNOWN_WORD = "unknown-word"
    NO_TREES = "no-trees"
    CATEGORY = "category"
    VALENCY = "valency"
    FEATURES = "features"
    MEANING = "meaning"
    ADJUNCTION = "adjunction"
    FRAGMENTS = "fragments"
    RULES = "rules"


@dataclass(frozen=True)
class WordFault:
    word: str
    position: int
    message: str
    source: Source | None = None


@dataclass(frozen=True)
class Use:
    """An elementary tree at its words, and where each part of that is written."""

    tree: str
    words: tuple[str, ...]
    positions: tuple[int, ...]
    tree_source: Source | None = None
    entry_source: Source | None = None
    default: bool = False
    """The entry is the default of the word's class."""


@dataclass(frozen=True)
class Spot:
    """A node of a tree in use."""

    use: Use
    node: str
    address: str


@dataclass(frozen=True)
class Requirement:
    """One of the values in a clash, and who asks for it."""

    values: tuple[str, ...]
    """The atoms that it allows. If this is empty, the value is a nested structure."""
    feature: str
    """The feature's name at this place. It may differ from the clash's, since variables pass values on."""
    origin: str
    """form, entry, tree or start."""
    word: str
    at: Spot | None
    side: str
    source: Source | None
    """The line with the value, which may be in a template or a bundle."""
    form_source: Source | None = None


@dataclass(frozen=True)
class Clash:
    feature: str
    meeting: str
    """substitution, adjunction, sister-adjunction, top-bottom, anchoring or start."""
    at: Spot
    guest: Use | None
    demands: tuple[Requirement, ...]
    """The requirements that conflict, followed by others that ask for the same values."""
    links: tuple[Source, ...]
    """The equations that bring the values together."""
    further: tuple[str, ...] = ()
    """Other parts of the same structure that clash in the same place."""
    adjunction_at: tuple[Spot, ...] = ()
    """The nodes at which an adjunction could keep the values apart."""


@dataclass(frozen=True)
class Violation:
    """An adjunction constraint that is not met."""

    constraint: str
    """obligatory, selective or null."""
    at: Spot
    admits: tuple[str, ...]
    guest: Use | None


@dataclass(frozen=True)
class Repair:
    """A reading of the whole sentence, and all that stands in its way."""

    clashes: tuple[Clash, ...]
    violations: tuple[Violation, ...]
    trees: tuple[Use, ...]

    @property
    def size(self) -> int:
        return len(self.clashes) + len(self.violations)


@dataclass(frozen=True)
class Misreading:
    """A derivation of the whole sentence whose meanings clash. The clashes name its trees by their index."""

    clashes: tuple[FrameClash, ...]
    trees: tuple[Use, ...]


@dataclass(frozen=True)
class Imbalance:
    category: str
    """In quotes if it is a fixed word or a co-anchor."""
    excess: int
    """Negative if there are too few."""
    given_by: tuple[Use, ...] = ()
    needed_by: tuple[Use, ...] = ()
    start: bool = False
    """The sentence itself needs one."""


@dataclass(frozen=True)
class Opening:
    category: str
    foot: bool
    at: Spot


@dataclass(frozen=True)
class Fragment:
    first: int
    last: int
    category: str | None
    """None for a word that no fragment can hold."""
    kind: str
    """main, initial, auxiliary, sister or word."""
    root: Use | None = None
    open: tuple[Opening, ...] = ()


@dataclass(frozen=True)
class Diagnosis:
    sentence: str
    tokens: tuple[str, ...] = ()
    status: Status = Status.NO_PARSE
    message: str = ""
    count: int = 0
    cause: Cause | None = None
    proven: bool = True
    """False if it is not proven that no smaller repair or shorter cover exists, as when time runs out."""
    words: tuple[WordFault, ...] = ()
    valency: tuple[Imbalance, ...] = ()
    repairs: tuple[Repair, ...] = ()
    """The most natural repair, followed by others with equally few faults."""
    misreadings: tuple[Misreading, ...] = ()
    syntactic: int = 0
    """If meanings clash or rules reject, the number of derivations that they rule out."""
    fragments: tuple[Fragment, ...] = ()
    categories: tuple[str, ...] = ()
    """The categories, other than that of a sentence, as which all the words do parse."""
    start: str = ""
    notices: tuple[str, ...] = ()
