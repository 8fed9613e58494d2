"""The XTAG grammar's files: trees in Lisp, templates, a morphology and a lexicon. All are Latin-1."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from pathlib import Path

from asptag import resources
from asptag.errors import GrammarError, Source
from asptag.formats.xtag.equations import Equations
from asptag.formats.xtag.folder import XtagFolder
from asptag.formats.xtag.lexicon import read_entries, read_guesses, read_morphology, read_word_classes
from asptag.formats.xtag.trees import read_trees
from asptag.grammar.equations import Equation, Side
from asptag.grammar.grammar import Grammar

CORRECTIONS = resources.GRAMMARS / "xtag" / "corrections.tag"
_ENGLISH_TREES = ("αNXN", "βDnx", "βVvx", "βnxPnx", "βCOMPs", "αnx0Vnx1", "αnx0N1", "βN1nx0Vnx1")
_ENGLISH_WORDS = ("the", "of", "which", "would", "because")


def load(path: str | os.PathLike[str], *, as_published: bool = False) -> Grammar:
    """Read the folder that holds `english.gram`. XTAG English gets its corrections, unless `as_published`."""
    grammar = _published(XtagFolder(Path(path)))
    return grammar if as_published or not _is_english(grammar) else _corrected(grammar)


def _is_english(grammar: Grammar) -> bool:
    """Whether this is XTAG English or an edited copy. Grammars of other languages borrow its trees' names."""
    trees = sum(name in grammar.trees for name in _ENGLISH_TREES)
    words = sum(word in grammar.forms for word in _ENGLISH_WORDS)
    return trees >= len(_ENGLISH_TREES) - 2 and words >= len(_ENGLISH_WORDS) - 1


def _corrected(grammar: Grammar) -> Grammar:
    from asptag.formats.tag.reader import lay_over

    corrected, skipped = lay_over(grammar, str(CORRECTIONS))
    if not skipped:
        return corrected
    notice = (
        f"this copy of XTAG differs from release 5.46, so {len(skipped)} of asptag's corrections do not fit "
        "and are skipped; `asptag check` lists them, and --as-published reads the files with no corrections"
    )
    oddities = [(error.source, f"a correction is skipped: {error.message}") for error in skipped]
    return replace(corrected, notices=(notice,), oddities=(*corrected.oddities, *oddities))


def _published(folder: XtagFolder) -> Grammar:
    equations = Equations(folder)
    trees, families = read_trees(folder, equations)
    classes = read_word_classes(folder)
    return Grammar(
        name=folder.path.resolve().name,
        trees=trees,
        families=families,
        forms=read_morphology(folder, equations, classes),
        entries=read_entries(folder, "syntax/syntax-coded.flat", equations),
        defaults=read_entries(folder, "syntax/syndefaults.dat", equations),
        guesses=read_guesses(equations, classes),
        start="S",
        start_equations=_start(folder, equations),
        lowercase_first_only=True,
        oddities=tuple(folder.oddities),
        files=tuple(folder.files),
    )


def _start(folder: XtagFolder, equations: Equations) -> tuple[Equation, ...]:
    names = sorted(
        (path.name for path in folder.path.glob("*.gram")), key=lambda name: name != "english.gram"
    )
    if not names:
        raise GrammarError("this folder has no .gram file", Source(str(folder.path)))
    file, text = folder.read(names[0])
    found = re.search(r':start-feature\s+"([^"]*)"', text)
    if not found:
        return ()
    source = Source(file, text.count("\n", 0, found.start()) + 1)
    # In this string, equations may be separated by only a space.
    parts = re.findall(r"<[^>]*>\s*=\s*(?:<[^>]*>|[^\s<,]+)", found[1])
    return tuple(equation for part in parts for equation in equations.parse(part, source, Side.TOP))
