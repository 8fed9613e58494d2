"""Which grammar to load, and how to read it."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, replace

from asptag import resources

NO_RANKING = "none"


@dataclass(frozen=True)
class Request:
    """The arguments of `asptag.load`. Another process can load the same grammar from them."""

    grammar: str = "english"
    """A bundled grammar's name, or a path."""
    encoding: str | None = None
    lemmas: str | None = None
    morphs: str | None = None
    as_published: bool = False
    ranking: str | None = None
    semantics: bool = True
    frames: str | None = None
    types: str | None = None
    bare_leaves: str | None = None
    dialect: str | None = None
    jobs: int = field(default=1, compare=False)
    """The processes that compile a metagrammar."""

    def flags(self) -> list[str]:
        """Return the options that ask a command for a grammar with the same derivations."""
        valued = {"-g": self.grammar, "-l": self.lemmas, "-m": self.morphs, "--encoding": self.encoding}
        valued |= {"--frames": self.frames, "--types": self.types, "--bare-leaves": self.bare_leaves}
        valued["--dialect"] = self.dialect
        words = [word for flag, value in valued.items() if value for word in (flag, value)]
        words = words[2:] if self.grammar == "english" else words
        return words + ["--as-published"] * self.as_published + ["--no-semantics"] * (not self.semantics)

    def absolute(self) -> Request:
        """Return the same request for a process that may have another current folder."""
        lemmas, morphs, ranking = (p and os.path.abspath(p) for p in (self.lemmas, self.morphs, self.ranking))
        frames, types = (p and os.path.abspath(p) for p in (self.frames, self.types))
        ranking = self.ranking if self.ranking == NO_RANKING else ranking
        bundled = self.grammar in resources.bundled_grammars()
        grammar = self.grammar if bundled else os.path.abspath(os.path.expanduser(self.grammar))
        return replace(
            self,
            grammar=grammar,
            lemmas=lemmas,
            morphs=morphs,
            ranking=ranking,
            frames=frames,
            types=types,
            jobs=1,
        )
