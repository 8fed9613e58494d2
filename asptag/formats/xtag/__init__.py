"""The XTAG grammar's files: trees in Lisp, templates, a morphology and a lexicon. All are Latin-1."""

from __future__ import annotations

import os
import re
from pathlib import Path

from asptag.errors import GrammarError, Source
from asptag.formats.xtag.equations import Equations
from asptag.formats.xtag.folder import Folder
from asptag.formats.xtag.lexicon import read_entries, read_guesses, read_morphology, read_word_classes
from asptag.formats.xtag.trees import read_trees
from asptag.grammar.equations import Equation, Side
from asptag.grammar.grammar import Grammar


def load(path: str | os.PathLike[str]) -> Grammar:
    """Read the folder that holds `english.gram`."""
    folder = Folder(Path(path))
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


def _start(folder: Folder, equations: Equations) -> tuple[Equation, ...]:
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
    # Nothing but a space parts one equation from the next here.
    parts = re.findall(r"<[^>]*>\s*=\s*(?:<[^>]*>|[^\s<,]+)", found[1])
    return tuple(equation for part in parts for equation in equations.parse(part, source, Side.TOP))
