"""Preferences by name: the files of encodings/, and users' own. A preference is defined by its file alone."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from asptag import files, resources
from asptag.errors import RuleError
from asptag.rules.statements import AspStatement, Units, units
from asptag.rules.vocabulary import TOP_PRIORITY
from asptag.suggestions import did_you_mean

if TYPE_CHECKING:
    from asptag.grammar.grammar import Grammar
    from asptag.rules.rules import Rules

KINYON = ("nodes", "depth", "auxiliary")
"""The names of the three principles of Kinyon (1999), in the paper's order."""


@dataclass(frozen=True)
class Preference:
    """The optimization statements of one file that have the same level."""

    name: str
    file: str
    text: str
    """The whole file."""
    key: int | str
    """The level, as the file has it: a number, or the name that it gives to priority/2."""

    @cached_property
    def units(self) -> Units:
        return units(self.statements())

    def statements(self, guarded: bool = True) -> list[AspStatement]:
        from asptag.rules.preference_files import parsed, statements

        return statements(parsed(self.text, self.file), self.key, self.name, guarded)

    def figure(self, cost: int) -> float:
        """Return the figure that is shown for a cost. For `#maximize`, it is the sum that is maximized."""
        return cost * self._scale if abs(self._scale) == 1 else round(cost / self._scale, 3) or 0

    @cached_property
    def _scale(self) -> int:
        from asptag.rules.preference_files import parsed, scale

        return scale(parsed(self.text, self.file), self.key)


Names = str | Iterable[str | os.PathLike[str] | Preference]
"""Preferences by name or by file, the strongest first."""


@cache
def built_in() -> dict[str, Preference]:
    """Return the preferences that ship with asptag: each name that one of their files gives to priority/2."""
    from asptag.rules.preference_files import names, parsed

    folder, found = resources.ENCODINGS, dict[str, Preference]()
    for path in (folder / "preferences.lp", *sorted(folder.glob("preferences/*.lp"))):
        text, file = path.read_text("utf-8"), str(path.relative_to(folder))
        found |= {name: Preference(name, file, text, name) for name in names(parsed(text, file))}
    return found


def levels(preferences: Iterable[Preference]) -> dict[str, int]:
    """Return the level of each of the preferences in use, which come with the strongest first."""
    return {each.name: TOP_PRIORITY - rank for rank, each in enumerate(preferences)}


def paths(names: str | None) -> list[str]:
    """Return the files that a value of --prefer names."""
    return [name for name in map(str.strip, _listed(names or "")) if _is_path(name)]


def preferences(names: Names, encoding: str | None = None) -> tuple[Preference, ...]:
    """Return the preferences that `names` gives by name or by file.

    `names` is a list, or a string with commas between the names. The name `none` adds no preference.
    """
    chosen: dict[str, Preference] = {}
    for each in _listed(names) if isinstance(names, str) else names:
        for preference in (
            [each] if isinstance(each, Preference) else _named(os.fspath(each).strip(), encoding)
        ):
            if chosen.get(preference.name, preference) != preference:
                preference = replace(preference, name=f"{preference.file}:{preference.name}")
            chosen.setdefault(preference.name, preference)
    return tuple(chosen.values())


def _listed(names: str) -> list[str]:
    return [names] if "," in names and _is_path(names) and os.path.isfile(names) else names.split(",")


def _is_path(name: str) -> bool:
    return name.lower().endswith(".lp") or "/" in name or os.sep in name


def _named(name: str, encoding: str | None) -> Iterable[Preference]:
    if _is_path(name):
        return _in_file(files.read_text(name, encoding), name)
    known, name = built_in(), name.lower().replace("_", "-")
    if name in ("", "none"):
        return ()
    if name not in known:
        choices = f"choose from {', '.join(known)}, none, or a FILE.lp of your own"
        raise RuleError(f"there is no preference '{name}'; {choices}{did_you_mean(name, known)}")
    return (known[name],)


@lru_cache(maxsize=32)
def _in_file(text: str, path: str) -> tuple[Preference, ...]:
    from asptag.rules.preference_files import keys, parsed

    found, stem = keys(parsed(text, path)), Path(path).stem
    stem = Path(path).name if stem in built_in() else stem
    names = (key if isinstance(key, str) else stem + f"@{key}" * (len(found) > 1) for key in found)
    return tuple(Preference(name, path, text, key) for name, key in zip(names, found, strict=True))


def warnings_for(rules: Iterable[Rules], prefer: Names | None, grammar: Grammar) -> tuple[str, ...]:
    """Return the warnings about what can never match in the user's rules and preferences."""
    own = tuple(each for each in preferences(prefer or ()) if each not in built_in().values())
    if not ((rules := tuple(rules)) or own):
        return ()
    from asptag.rules.mistakes import mistakes

    return mistakes(rules, own, grammar)
