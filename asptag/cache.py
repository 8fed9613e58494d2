"""Compiled grammars in the user's cache folder. Whatever goes wrong here, the grammar is just read again.

The large tables are pickled in small pieces, which are only
decoded when they are looked up: a sentence needs a few dozen of XTAG's 75,000 forms and entries. Each tree
is stored with its equations solved, so that a new process starts warm.
"""

from __future__ import annotations

import contextlib
import hashlib
import io
import os
import pickle
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import fields
from functools import partial
from typing import Any, Generic, TypeVar

from asptag import shelf
from asptag.grammar.equations import Equation
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Tree
from asptag.selection.index import build_index
from asptag.unification.anchoring import Anchorer, SolvedTree

T = TypeVar("T")

_PIECE = 8
"""Forms or entries in one piece."""
_SOLVED = 3000
"""The most trees that are solved in advance. A larger grammar's first load would be slowed too much."""
_TOGETHER = 32
"""Trees in one piece, in such a larger grammar. Neighbours share most of their nodes and equations."""


def fetch(request: Sequence[object]) -> Grammar | None:
    """Return the grammar stored for this request, if its files still have the same content."""
    try:
        paths, stored, body = shelf.fetch("grammar", request)
        if stored != digest(paths):
            return None
        values, tables, size, shared, trees, forms, entries = pickle.loads(body)
        equations = _StoredList(shared[0], _Pieces(shared[1], ()), size)
        grammar = Grammar(
            trees=_StoredMapping(trees[0], _TreePieces(trees[1], equations), size),
            forms=_StoredMapping(forms[0], _Pieces(forms[1], equations), _PIECE),
            entries=_StoredList(entries[0], _Pieces(entries[1], equations), _PIECE),
            **values,
        )
    except Exception:
        return None
    grammar.tables.update(tables)
    return grammar


def store(request: Sequence[object], grammar: Grammar, read_at: float) -> None:
    """Keep a grammar whose reading began at the time `read_at`."""
    with contextlib.suppress(OSError, RecursionError):
        stored = digest(grammar.files)
        if any(read_at <= os.stat(path).st_mtime <= read_at + 3600 for path in grammar.files):
            return  # It was saved while we read it, so the digest may not be of what we read.
        shelf.keep("grammar", request, (grammar.files, stored, _encode(grammar)))


def digest(paths: Iterable[str]) -> list[bytes]:
    """Return a digest of each file's content, and of each folder's list of files."""
    digests = []
    for path in paths:
        if os.path.isdir(path):
            digests.append(ascii(sorted(os.listdir(path))).encode())
        else:
            with open(path, "rb") as stream:
                digests.append(hashlib.file_digest(stream, "sha1").digest())
    return digests


def _encode(grammar: Grammar) -> bytes:
    shared: list[object] = []
    numbers: dict[int, int] = {}
    index = grammar.table(build_index)
    wanted, size = ((None, index.quick_feature), 1) if len(grammar.trees) <= _SOLVED else ((), _TOGETHER)
    anchorers = [Anchorer(index.category_classes, only) for only in wanted]

    class Pickler(shelf.Pickler):
        """Stores each tuple of equations once: thousands of words have the same."""

        def persistent_id(self, value: object) -> int | None:
            return share(value) if type(value) is tuple and value and type(value[0]) is Equation else None

    def share(equations: object) -> int:
        if id(equations) not in numbers:
            numbers[id(equations)] = len(shared)
            shared.append(equations)
        return numbers[id(equations)]

    def tree(tree: Tree) -> tuple[dict[str, object], int]:
        solved = {anchorer.only: pickle.dumps(anchorer.solve(tree)) for anchorer in anchorers}
        own = {name: value for name, value in vars(tree).items() if name != "equations"}
        return own | {"solved": solved}, share(tree.equations)

    def pieces(values: Iterable[object], size: int, pickler: type[shelf.Pickler] = Pickler) -> list[bytes]:
        listed = list(values)
        return [pickler.dumps(listed[start : start + size]) for start in range(0, len(listed), size)]

    large = ("trees", "forms", "entries", "tables")
    values = {
        field.name: getattr(grammar, field.name) for field in fields(grammar) if field.name not in large
    }
    trees = (
        {name: i for i, name in enumerate(grammar.trees)},
        pieces(map(tree, grammar.trees.values()), size),
    )
    forms = ({form: i for i, form in enumerate(grammar.forms)}, pieces(grammar.forms.values(), _PIECE))
    entries = (len(grammar.entries), pieces(grammar.entries, _PIECE))
    equations = (len(shared), pieces(shared, size, shelf.Pickler))
    return pickle.dumps((values, grammar.tables, size, equations, trees, forms, entries))


class _Pieces:
    def __init__(self, encoded: list[bytes], equations: Sequence[object]) -> None:
        self._encoded, self._equations = encoded, equations
        self._decoded: dict[int, Any] = {}

    def __getitem__(self, number: int) -> Any:
        if number not in self._decoded:
            self._decoded[number] = self._decode(number)
        return self._decoded[number]

    def _decode(self, number: int) -> Any:
        return _Unpickler(self._encoded[number], self._equations).load()


class _TreePieces(_Pieces):
    def _decode(self, number: int) -> list[Tree]:
        trees: list[Tree] = []
        for own, equations in super()._decode(number):
            trees.append(SolvedTree.__new__(SolvedTree))
            vars(trees[-1]).update(own, decode=partial(self._equations.__getitem__, equations))
        return trees


class _Unpickler(pickle.Unpickler):
    def __init__(self, data: bytes, equations: Sequence[object]) -> None:
        super().__init__(io.BytesIO(data))
        self._equations = equations

    def persistent_load(self, number: int) -> Any:
        return self._equations[number]


class _StoredMapping(Mapping[str, T], Generic[T]):
    def __init__(self, numbers: dict[str, int], pieces: _Pieces, size: int) -> None:
        self._numbers, self._pieces, self._size = numbers, pieces, size

    def __getitem__(self, key: str) -> T:
        piece, offset = divmod(self._numbers[key], self._size)
        value: T = self._pieces[piece][offset]
        return value

    def __contains__(self, key: object) -> bool:
        return key in self._numbers

    def __iter__(self) -> Iterator[str]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)


class _StoredList(Sequence[Any]):
    def __init__(self, length: int, pieces: _Pieces, size: int) -> None:
        self._numbers, self._pieces, self._size = range(length), pieces, size

    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            return [self[number] for number in self._numbers[index]]
        piece, offset = divmod(self._numbers[index], self._size)
        return self._pieces[piece][offset]

    def __len__(self) -> int:
        return len(self._numbers)
