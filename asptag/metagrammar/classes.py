"""What a grammar keeps of the classes that made its trees, for `check`, `show` and `why`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple, Protocol

from asptag.errors import Source

if TYPE_CHECKING:
    from asptag.metagrammar.description import Description


class Remark(NamedTuple):
    """One statement about a place in a file."""

    text: str
    source: Source | None


class Reason(NamedTuple):
    """Why a combination of classes gives no tree."""

    summary: str
    """A clause, such as "these orders contradict each other"."""
    remarks: tuple[Remark, ...] = ()
    """The lines that take part."""
    feature: str = ""
    """The feature that clashes, if that is the reason."""


def clash(feature: str, first: Remark, second: Remark) -> Reason:
    """Return the reason that a feature has two values. Each remark's text is a value."""
    remarks = tuple(Remark(f"{feature or 'it'} is {text}", source) for text, source in (first, second))
    return Reason(f"{feature or 'a value'} cannot be both {first.text} and {second.text}", remarks, feature)


class Alternative(NamedTuple):
    """One way through the disjunctions of a class."""

    trace: tuple[str, ...]
    """The classes that it runs, each once, and the outermost first."""
    description: Description | None
    """What they describe, or None if they fail before the description is complete."""
    reason: Reason | None = None
    """Why it gives no tree, or None if it gives one."""


class Classes(Protocol):
    """The classes of one metagrammar. It is pickled with its grammar, so it should be small."""

    @property
    def sources(self) -> Mapping[str, Source]:
        """Where each class is defined. A family that is made of classes counts as one."""

    @property
    def traces(self) -> Mapping[str, tuple[str, ...]]:
        """For each tree, by name, the classes that made it."""

    def alternatives(self, name: str) -> Iterator[Alternative]:
        """Yield the alternatives of a class on its own, each worked out when it is asked for."""

    def failures(self) -> Iterator[tuple[str, Alternative]]:
        """Yield each family that has no tree, and each part of a family that never gives one.

        Each comes with an alternative of a family that shows why. A name may come with several.
        """
