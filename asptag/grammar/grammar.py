"""A whole grammar: tree schemas, their families, and the lexicon."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, cast

from asptag.errors import Source
from asptag.grammar.equations import Equation
from asptag.grammar.lattice import Supertagger
from asptag.grammar.lexicon import Analysis, Entry, Guess
from asptag.grammar.meaning import Semantics
from asptag.grammar.request import Request
from asptag.grammar.trees import Tree

if TYPE_CHECKING:
    from asptag.metagrammar.classes import Classes

T = TypeVar("T")


class Weighed(Protocol):
    """A packed forest under a ranking."""

    costs: list[int]
    """The cost of each link of the forest. Less is better."""

    def reasons(self, winner: Iterable[int], runner_up: Iterable[int]) -> tuple[tuple[str, float], ...]:
        """Describe where two derivations, given as links, differ, and how far each favours the winner."""


class Ranking(Protocol):
    def weigh(self, packed: Any, tokens: Any) -> Weighed:
        """Return the costs that the ranking gives to a chart's packed forest, given its tokens."""


@dataclass(frozen=True, eq=False, repr=False)
class Grammar:
    """A lexicalized tree-adjoining grammar. A cached one decodes its tables as they are looked up."""

    name: str
    trees: Mapping[str, Tree]
    families: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    forms: Mapping[str, tuple[Analysis, ...]] = field(default_factory=dict)
    entries: Sequence[Entry] = ()
    defaults: tuple[Entry, ...] = ()
    """The entries for lemmas that have none of their own. Each has one anchor, and serves its word class."""
    guesses: tuple[Guess, ...] = ()
    start: str | None = None
    start_equations: tuple[Equation, ...] = ()
    """These hold of the top of the derived tree's root."""
    lowercase_first_only: bool = False
    """Only a sentence's first word is tried in lower case, and fixed words match in any case."""
    first_word_in_both_cases: bool = False
    """Whether a sentence's first word also gets its lower-case form's analyses, even if it has its own."""
    supertagger: Supertagger | None = None
    """In a trained model this chooses the trees, and the lexicon is only there to be looked at."""
    ranking: Ranking | None = None
    """The learned weights behind the preference `likely`."""
    notices: tuple[str, ...] = ()
    """What a user should hear each time that the grammar is loaded."""
    oddities: tuple[tuple[Source | None, str], ...] = ()
    """What the reader skipped in the grammar's files, and where. `asptag check` reports these."""
    files: tuple[str, ...] = ()
    """Every file that was read, as absolute paths."""
    family_sources: Mapping[str, Source] = field(default_factory=dict)
    """Where families are declared, in the formats that declare them apart from their trees."""
    semantics: Semantics | None = None
    """None if no tree or entry has a meaning."""
    classes: tuple[Classes, ...] = ()
    """The metagrammars that made some of its trees."""
    request: Request | None = None
    """How it was loaded, if it was loaded from files."""
    tables: dict[str, Any] = field(default_factory=dict, init=False)

    def __repr__(self) -> str:
        return f"<Grammar {self.name}: {len(self.trees)} trees, {len(self.forms)} forms>"

    def changed(self, **changes: Any) -> Grammar:
        """Return a copy that shares this grammar's tables. Its trees and its lexicon must stay the same."""
        changed = replace(self, **changes)
        changed.tables.update(self.tables)
        return changed

    def table(self, build: Callable[[Grammar], T]) -> T:
        """Return `build(self)`, which is computed only once and is cached with the grammar."""
        key = f"{build.__module__}.{build.__qualname__}"
        if key not in self.tables:
            self.tables[key] = build(self)
        return cast(T, self.tables[key])

    def family_called(self, name: str) -> str | None:
        """Return the family that a user means by `name` or `<name>`, if there is one."""
        bare = name[1:-1] if name[:1] + name[-1:] == "<>" else name
        return next((each for each in (name, bare) if each in self.families), None)

    def trees_called(self, name: str) -> list[str]:
        """Return the trees that a user may mean. XTAG's Greek letters may be spelled out or left off."""
        greek = re.sub("^beta", "β", re.sub("^alpha", "α", name))
        spellings = [name] if name in self.trees else dict.fromkeys([greek, f"α{name}", f"β{name}"])
        return [each for each in spellings if each in self.trees]

    def trees_of(self, entry: Entry) -> list[tuple[str | None, Tree]]:
        """The trees that an entry names, each with the family that it came through."""
        named: list[tuple[str | None, str]] = [(None, name) for name in entry.trees]
        named += [(family, name) for family in entry.families for name in self.families.get(family, ())]
        return [(family, self.trees[name]) for family, name in named if name in self.trees]
