"""The front door to grammars: by name or by path, through the cache."""

from __future__ import annotations

import os
import time
from pathlib import Path

from asptag import cache, collector, formats, resources
from asptag.errors import GrammarError
from asptag.files import FilePath
from asptag.grammar.grammar import Grammar
from asptag.selection.index import build_index


def load(
    grammar: FilePath = "english",
    *,
    encoding: str | None = None,
    lemmas: FilePath | None = None,
    morphs: FilePath | None = None,
) -> Grammar:
    """Load a bundled grammar by its name, or any grammar or trained model from a file or a folder."""
    path = locate(grammar)
    # Messages name files as the user did, and a folder may gain a file that changes what is read.
    listing = sorted(os.listdir(path)) if path.is_dir() and os.access(path, os.R_OK) else None
    request = (
        encoding,
        listing,
        *((str(p), os.path.realpath(p)) for p in (path, lemmas or "", morphs or "") if p),
    )
    if found := cache.fetch(request):
        return found
    began = time.time()
    with collector.paused():
        found = formats.read(path, encoding=encoding, lemmas=lemmas, morphs=morphs)
        found.table(build_index)
        plain = all(os.path.isfile(file) or os.path.isdir(file) for file in found.files)
        if found.files and plain and found.supertagger is None:
            cache.store(request, found, began)
    return found


def locate(grammar: FilePath) -> Path:
    """A bare name means the bundled grammar, even if something of that name is in the current folder."""
    bundled = resources.bundled_grammars()
    if isinstance(grammar, str) and grammar in bundled:
        return bundled[grammar]
    path = Path(os.path.expanduser(grammar))
    if not os.fspath(grammar) or not os.path.exists(path):
        raise GrammarError(f"'{grammar}' is no file, folder or bundled grammar ({', '.join(bundled)})")
    return path
