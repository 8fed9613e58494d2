"""Loading a grammar by name or by path, through the cache."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable, Iterator
from pathlib import Path

from asptag import cache, collector, files, formats, resources
from asptag.errors import GrammarError
from asptag.files import FilePath
from asptag.grammar.equations import Equation
from asptag.grammar.grammar import Grammar, Ranking
from asptag.grammar.request import NO_RANKING, Request
from asptag.selection.index import build_index


def load(
    grammar: FilePath = "english",
    *,
    encoding: str | None = None,
    lemmas: FilePath | None = None,
    morphs: FilePath | None = None,
    as_published: bool = False,
    ranking: FilePath | None = None,
    semantics: bool = True,
    frames: FilePath | None = None,
    types: FilePath | None = None,
    bare_leaves: str | None = None,
    dialect: str | None = None,
    jobs: int = 1,
) -> Grammar:
    """Load a bundled grammar by its name, or any grammar or trained model from a file or a folder.

    `as_published` leaves out the corrections to XTAG, `ranking` names a learned ranking or is "none", and
    without `semantics` the grammar's frames and literals are left out. `lemmas`, `morphs`, `frames`, `types`
    and `bare_leaves` are for XMG grammars. `dialect` ("xmg-1" or "xmg-2") and `jobs` are for metagrammars.
    """
    name = os.fspath(grammar)
    if not isinstance(grammar, str) and name in resources.bundled_grammars():
        name = os.path.join(os.curdir, name)
    lemmas, morphs, ranking = (os.fspath(path) if path else None for path in (lemmas, morphs, ranking))
    frames, types = (os.fspath(path) if path else None for path in (frames, types))
    return load_request(
        Request(
            name,
            encoding,
            lemmas,
            morphs,
            as_published,
            ranking,
            semantics,
            frames,
            types,
            bare_leaves,
            dialect,
            jobs,
        )
    )


def load_request(request: Request) -> Grammar:
    """Load the grammar that a request describes."""
    # A fault may end the reading before it gets to these, and a cached grammar opens none of its files.
    files.protect(request.lemmas, request.morphs, request.frames, request.types, request.ranking)
    grammar = _compiled(request)
    files.protect(*grammar.files)
    notices = (*grammar.notices, *_outdated(grammar, request))
    return grammar.changed(request=request, ranking=_ranking(grammar, request), notices=notices)


def _outdated(grammar: Grammar, request: Request) -> Iterator[str]:
    """Yield a notice for each XML file of a folder whose metagrammar is newer. The cache knows no times."""
    compiled = [Path(file) for file in grammar.files if file.lower().endswith(".xml")]
    if compiled and (path := locate(request.grammar)).is_dir():
        from asptag.formats.xmg.folder import FLAGS, Folder, kind_of

        folder = Folder(path, request.encoding)
        for file in compiled:
            for source in folder.newer_sources(file)[:1]:
                flag = FLAGS[kind_of(source, request.encoding) or "grammar"]
                yield f"{source.name} is newer than {file.name}, which was loaded; {flag} {source} loads it"


def _ranking(grammar: Grammar, request: Request) -> Ranking | None:
    """The ranking that was asked for, or else the bundled one for XTAG English with its corrections."""
    corrected = any(Path(file).parent == resources.GRAMMARS / "xtag" for file in grammar.files)
    if request.ranking == NO_RANKING or not (request.ranking or corrected):
        return None
    if grammar.supertagger:
        raise GrammarError("a trained model has its own probabilities, and takes no ranking")
    from asptag.models.ranking import storage

    return storage.read(request.ranking, grammar) if request.ranking else storage.shipped(grammar)


def _compiled(request: Request) -> Grammar:
    path = locate(request.grammar)
    # Messages name files as the user did, and a folder may gain a file that changes what is read.
    listing = sorted(os.listdir(path)) if path.is_dir() and os.access(path, os.R_OK) else None
    paths = (path, request.lemmas, request.morphs, request.frames, request.types)
    key = (
        (request.encoding, request.as_published, request.semantics, request.bare_leaves, request.dialect),
        listing,
        *(each and (str(each), os.path.realpath(each)) for each in paths),
    )
    if found := cache.fetch(key):
        return found
    began = time.time()
    with collector.paused():
        found = _read(path, request)
        found.table(build_index)
        plain = all(os.path.isfile(file) or os.path.isdir(file) for file in found.files)
        if found.files and plain and found.supertagger is None:
            cache.store(key, found, began)
    return found


def _read(path: Path, request: Request) -> Grammar:
    if formats.is_model(path) and not (request.lemmas or request.morphs):
        from asptag.models import supertagger

        return supertagger.load(path)
    return formats.read(
        path,
        encoding=request.encoding,
        lemmas=request.lemmas,
        morphs=request.morphs,
        as_published=request.as_published,
        semantics=request.semantics,
        frames=request.frames,
        types=request.types,
        bare_leaves=request.bare_leaves,
        dialect=request.dialect,
        jobs=request.jobs,
    )


def locate(grammar: FilePath) -> Path:
    """Return a grammar's path. A bundled grammar's name wins over a file or folder of the same name."""
    bundled = resources.bundled_grammars()
    if isinstance(grammar, str) and grammar in bundled:
        return bundled[grammar]
    path = Path(os.path.expanduser(grammar))
    if not os.fspath(grammar) or not os.path.exists(path):
        raise GrammarError(f"'{grammar}' is no file, folder or bundled grammar ({', '.join(bundled)})")
    return path


def with_start(grammar: Grammar, start: str | None) -> tuple[Grammar, str | None]:
    """Return the grammar and the category for a start such as `S[type=vl]`.

    Its features take the place of the grammar's own start features. A bare category leaves them as they are.
    """
    if not (start and "[" in start and grammar.trees) or start in grammar.table(build_index).categories:
        return grammar, start
    try:
        declared = formats.read_string(f"tree any: S+  start {start}", "--start")  # A grammar needs a tree.
    except GrammarError as error:
        raise GrammarError(f"the start '{start}' is not of the form S[type=main]: {error.message}") from None

    def names(equations: Iterable[Equation]) -> set[str]:
        return {name for equation in equations for path in equation.paths() for name in path.features}

    known = names(equation for tree in grammar.trees.values() for equation in tree.equations)
    unknown = sorted(names(declared.start_equations) - known)
    notices = [f"the start has the feature '{name}', which no tree has" for name in unknown]
    changed = grammar.changed(start_equations=declared.start_equations, notices=(*grammar.notices, *notices))
    return changed, declared.start
