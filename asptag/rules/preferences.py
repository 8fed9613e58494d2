"""Preferences by name: the files of encodings/, and users' own. A preference is defined by its file alone."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path

from asptag import files, resources
from asptag.errors import RuleError, Source
from asptag.rules import sums
from asptag.rules.statements import AspStatement, Role, Units, units
from asptag.rules.vocabulary import TOP_PRIORITY
from asptag.suggestions import did_you_mean

KINYON = ("nodes", "depth", "auxiliary")
"""The names of the three principles of Kinyon (1999), in the paper's order."""

_PLAIN = re.compile(
    r"#(minimize|maximize)\s*\{\s*([^@{}]+)@Level,([^:{}]+):\s*priority\(\"([\w-]+)\", Level\),([^;{}]+)\}\."
)
_SCALE = re.compile(r"#const\s+figure_scale\s*=\s*(-?[1-9]\d*)\s*\.")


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
        return units(self._plain() or self.statements())

    def statements(self, guarded: bool = True) -> list[AspStatement]:
        from asptag.rules.preference_files import statements

        return statements(self.text, self.file, self.key, self.name, guarded)

    def figure(self, cost: int) -> float:
        """Return the figure that is shown for a cost. For `#maximize`, it is the sum that is maximized."""
        return cost * self._scale if abs(self._scale) == 1 else round(cost / self._scale, 3) or 0

    @cached_property
    def _code(self) -> str:
        return re.sub(r"(?m)^%(?!\*).*", "", self.text)

    @cached_property
    def _scale(self) -> int:
        if stated := _SCALE.search(self._code):
            return int(stated[1])
        kinds = re.findall(r"#m(in|ax)imi[sz]e([^.]*)|:~", self._code)
        own = [kind for kind, body in kinds if f'"{self.key}"' in body] or [kind for kind, _ in kinds]
        return -1 if set(own) == {"ax"} else 1

    def _plain(self) -> list[AspStatement]:
        """Return the statement if the file holds only plain sums (see sums.py), or else an empty list.

        The file is read with a regular expression, which saves a short run the time to import clingo.ast.
        """
        found = [each for each in _PLAIN.finditer(self._code) if each[4] == self.key]
        if len(found) != 1 or _SCALE.sub("", _PLAIN.sub("", self._code)).strip():
            return []
        direction, weight, terms, _, body = found[0].groups()
        plain = sums.read(
            weight, "Level", terms.replace(" ", "").split(","), re.split(r"(?<=\))\s*,\s*", body.strip())
        )
        if plain is None:
            return []
        if direction == "maximize":
            plain = replace(plain, factors={name: -factor for name, factor in plain.factors.items()})
        source = Source(self.file, self._code.count("\n", 0, found[0].start()) + 1, 1)
        return [AspStatement(source, found[0][0], Role.COST, level=self.name, sum=plain)]


Names = str | Iterable[str | os.PathLike[str] | Preference]
"""Preferences by name or by file, the strongest first."""


@cache
def built_in() -> dict[str, Preference]:
    """Return the preferences that ship with asptag: each name that one of their files gives to priority/2."""
    found = {}
    for path in (
        resources.ENCODINGS / "preferences.lp",
        *sorted(resources.ENCODINGS.glob("preferences/*.lp")),
    ):
        text = path.read_text("utf-8")
        for name in re.findall(r'(?m)^[^%\n]*priority\("([\w-]+)"', text):
            found[name] = Preference(name, str(path.relative_to(resources.ENCODINGS)), text, name)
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
    from asptag.rules.preference_files import keys

    found, stem = keys(text, path), Path(path).stem
    stem = Path(path).name if stem in built_in() else stem
    names = (key if isinstance(key, str) else stem + f"@{key}" * (len(found) > 1) for key in found)
    return tuple(Preference(name, path, text, key) for name, key in zip(names, found, strict=True))
