"""Grammar files. Each format is a subpackage, imported only when a grammar turns out to need it."""

from __future__ import annotations

import os
import re
from functools import partial
from pathlib import Path
from typing import Any

from asptag import files
from asptag.errors import GrammarError, Source
from asptag.files import FilePath
from asptag.grammar.grammar import Grammar
from asptag.grammar.meaningful import without_semantics

_READ = "asptag reads .tag and tulipac files, XMG's .mg files and XML, and XTAG"
_NO_GRAMMARS = {
    ".lex": "this is a lemma file; give it with -l, and the XMG grammar with -g",
    ".mph": "this is a morph file; give it with -m, and the XMG grammar with -g",
}
_OTHER_FORMATS = {
    **dict.fromkeys((".cfg", ".fcfg", ".pcfg"), "a context-free grammar of NLTK"),
    ".gf": "a grammar of Grammatical Framework",
    ".irtg": "an IRTG of Alto",
    ".tdl": "a grammar in TDL",
    ".lfg": "a grammar of XLE",
}
_TAG_KEYWORD = re.compile(r"^\s*(tree\s.*:|#include\s)", re.MULTILINE)


def read(
    path: FilePath,
    *,
    encoding: str | None = None,
    lemmas: FilePath | None = None,
    morphs: FilePath | None = None,
    as_published: bool = False,
    semantics: bool = True,
    frames: FilePath | None = None,
    types: FilePath | None = None,
    bare_leaves: str | None = None,
    dialect: str | None = None,
    jobs: int = 1,
) -> Grammar:
    """Read a written grammar from a file or a folder, in whichever format it is."""
    kind, found = detect(Path(path), encoding)
    if kind != "xmg" and (lemmas or morphs):
        raise GrammarError("lemma and morph files go only with an XMG grammar", Source(os.fspath(path)))
    if kind != "xmg" and (frames or types or bare_leaves):
        raise GrammarError(
            "--frames, --types and --bare-leaves go only with an XMG grammar", Source(os.fspath(path))
        )
    if kind == "xmg":
        from asptag.formats import xmg

        return xmg.load(
            found,
            encoding=encoding,
            lemmas=lemmas,
            morphs=morphs,
            frames=frames,
            types=types,
            bare_leaves=bare_leaves,
            as_published=as_published,
            semantics=semantics,
            dialect=dialect,
            jobs=jobs,
        )
    if kind == "tag":
        from asptag.formats import tag

        other_formats = partial(_included, encoding, as_published, semantics, dialect=dialect, jobs=jobs)
        grammar = tag.load(found, encoding=encoding, other_formats=other_formats)
        return grammar if semantics else without_semantics(grammar)
    if kind == "xtag":
        from asptag.formats import xtag

        return xtag.load(found, as_published=as_published)
    raise GrammarError("this is a trained model, and not a written grammar", Source(os.fspath(path)))


def read_string(
    text: str, name: str = "<string>", *, as_published: bool = False, semantics: bool = True
) -> Grammar:
    """Read a grammar in `.tag` notation as if it were the file `name`, whose folder `#include` looks in."""
    from asptag.formats import tag

    grammar = tag.loads(text, name, other_formats=partial(_included, None, as_published, semantics))
    return grammar if semantics else without_semantics(grammar)


def _included(
    encoding: str | None, as_published: bool, semantics: bool, path: str, **compiling: Any
) -> Grammar | str:
    """Read what a `.tag` file includes. If that is a `.tag` file too, return its name for the same reader."""
    kind, found = detect(Path(path), encoding)
    if kind == "tag":
        return str(found) if os.path.isdir(path) else path
    return read(path, encoding=encoding, as_published=as_published, semantics=semantics, **compiling)


def detect(path: Path, encoding: str | None = None) -> tuple[str, Path]:
    """The format ("tag", "xtag", "xmg" or "model"), and the file or folder that its reader takes."""
    if os.path.isdir(path):
        return _detect_folder(path)
    if not os.path.exists(path):
        raise GrammarError("no such file or folder", Source(str(path)))
    if not path.is_file():  # A pipe can be read only once.
        return "tag", path
    if path.suffix.lower() == ".gram":
        return "xtag", path.parent
    if path.suffix.lower() == ".mg":
        return "xmg", path
    if fault := _NO_GRAMMARS.get(path.suffix.lower()):
        raise GrammarError(fault, Source(str(path)))
    if (name := _OTHER_FORMATS.get(path.suffix.lower())) and not _TAG_KEYWORD.search(
        files.read_text(path, encoding)
    ):
        raise GrammarError(f"this looks like {name}; {_READ}", Source(str(path)))
    if is_model(path):
        return "model", path
    starts = (files.normalize(piece).lstrip() for piece in files.pieces(path, encoding))
    first = next(filter(None, starts), "")
    return "xmg" if first.startswith("<") or path.suffix.lower() == ".xml" else "tag", path


def is_model(path: Path) -> bool:
    """Whether the file is a zip archive, as a trained model is."""
    if not path.is_file():  # A pipe can be read only once.
        return False
    try:
        with path.open("rb") as stream:
            return stream.read(4) == b"PK\x03\x04"
    except OSError:
        return False  # Reading it as text will name the cause.


def _detect_folder(folder: Path) -> tuple[str, Path]:
    try:
        names = sorted(name for name in os.listdir(folder) if not name.startswith("."))
    except OSError as error:
        raise GrammarError(f"cannot read it: {error.strerror}", Source(str(folder))) from None
    gram, xml, tag = ([n for n in names if n.lower().endswith(end)] for end in (".gram", ".xml", ".tag"))
    if "english.gram" in gram or len(gram) == 1:
        return "xtag", folder
    if "grammar.xml" in xml or (xml and not tag):
        return "xmg", folder
    if len(tag) == 1 or f"{folder.resolve().name}.tag" in tag:
        return "tag", folder / (tag[0] if len(tag) == 1 else f"{folder.resolve().name}.tag")
    if tag or gram:
        raise GrammarError(
            f"this folder has several grammars; name one of {', '.join(tag + gram)}", Source(str(folder))
        )
    if any(name.lower().endswith(".mg") for name in names):
        return "xmg", folder
    raise GrammarError(
        "this folder has no grammar: no .tag file, .mg file, grammar.xml or .gram file", Source(str(folder))
    )
