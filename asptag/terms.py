"""Making and reading clingo's terms in bulk.

A forest has tens of thousands of atoms, and `clingo.Symbol` takes several microseconds over each
argument. This module, and no other, calls the C interface that those objects wrap. A Term is the number
by which clingo knows a symbol: equal symbols have equal numbers, for as long as the process lives.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import Any

import clingo
from clingo import _internal

Term = int

_native: Any = _internal
_ffi, _lib = _native._ffi, _native._lib
_TERM, _ARRAY, _SIZE = map(_ffi.typeof, ("clingo_symbol_t*", "clingo_symbol_t**", "size_t*"))
_SHOWN = _lib.clingo_show_type_shown


def _check(succeeded: bool) -> None:
    if not succeeded:
        _native._handle_error(succeeded)


def of(symbol: clingo.Symbol) -> Term:
    term: Term = symbol._rep
    return term


def symbol(term: Term) -> clingo.Symbol:
    return clingo.Symbol(term)  # type: ignore[no-untyped-call]


@lru_cache(maxsize=1 << 17)
def number(value: int) -> Term:
    return of(clingo.Number(value))


@lru_cache(maxsize=1 << 17)
def value(term: Term) -> int:
    """The integer that a term is."""
    return symbol(term).number


def string(text: str) -> Term:
    return of(clingo.String(text.replace("\0", "\ufffd").encode(errors="replace").decode()))


@cache
def constant(name: str) -> Term:
    return of(clingo.Function(name))


def function(name: bytes, *arguments: Term) -> Term:
    """A compound term, or with an empty name a tuple."""
    result = _ffi.new(_TERM)
    if not _lib.clingo_symbol_create_function(name, arguments, len(arguments), True, result):
        _check(False)
    term: Term = result[0]
    return term


@lru_cache(maxsize=1 << 15)
def name(term: Term) -> str:
    return symbol(term).name


def arguments(term: Term) -> list[Term]:
    first, size = _ffi.new(_ARRAY), _ffi.new(_SIZE)
    _check(_lib.clingo_symbol_arguments(term, first, size))
    return _ffi.unpack(first[0], size[0]) if size[0] else []


def each_arguments(terms: Iterable[Term]) -> Iterator[list[Term]]:
    first, size = _ffi.new(_ARRAY), _ffi.new(_SIZE)
    read, unpack = _lib.clingo_symbol_arguments, _ffi.unpack
    for term in terms:
        if not read(term, first, size):
            _check(False)
        yield unpack(first[0], size[0]) if size[0] else []


def add_facts(control: clingo.Control, facts: Iterable[Term]) -> None:
    with control.backend() as backend:
        target = backend._rep
        fact, atom = _ffi.new("clingo_symbol_t*"), _ffi.new("clingo_atom_t*")
        add_atom, add_rule, no_body = _lib.clingo_backend_add_atom, _lib.clingo_backend_rule, _ffi.NULL
        for fact[0] in facts:
            if not (add_atom(target, fact, atom) and add_rule(target, False, atom, 1, no_body, 0)):
                _check(False)


def atoms(control: clingo.Control, predicate: str, arity: int) -> list[Term]:
    """The ground atoms of one predicate, in the order in which they were derived."""
    domain = control.symbolic_atoms._rep
    signature, cursor = _ffi.new("clingo_signature_t*"), _ffi.new("clingo_symbolic_atom_iterator_t*")
    atom = _ffi.new("clingo_symbol_t*")
    _check(_lib.clingo_signature_create(predicate.encode(), arity, True, signature))
    _check(_lib.clingo_symbolic_atoms_begin(domain, signature, cursor))
    read, advance = _lib.clingo_symbolic_atoms_symbol, _lib.clingo_symbolic_atoms_next
    look, valid = _lib.clingo_symbolic_atoms_is_valid, _ffi.new("bool*")
    found = []
    while look(domain, here := cursor[0], valid) and valid[0]:
        if not (read(domain, here, atom) and advance(domain, here, cursor)):
            _check(False)
        found.append(atom[0])
    return found


def shown(model: clingo.Model) -> list[Term]:
    size = _ffi.new("size_t*")
    _check(_lib.clingo_model_symbols_size(model._rep, _SHOWN, size))
    found = _ffi.new("clingo_symbol_t[]", size[0])
    _check(_lib.clingo_model_symbols(model._rep, _SHOWN, found, size[0]))
    terms: list[Term] = _ffi.unpack(found, size[0])
    return terms
