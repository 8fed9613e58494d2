"""Terms through the C interface that clingo's Python objects wrap. No other module calls it.

Here a Term is the number by which clingo itself knows a symbol. `public` documents the functions.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

import clingo
from clingo import _internal

Term = int

_native: Any = _internal
_ffi, _lib = _native._ffi, _native._lib
_TERM, _ARRAY, _SIZE = map(_ffi.typeof, ("clingo_symbol_t*", "clingo_symbol_t**", "size_t*"))
_TEXT = _ffi.typeof("char const **")
_CALLBACK = _ffi.typeof("clingo_ground_callback_t")
_SHOWN = _lib.clingo_show_type_shown


def _check(succeeded: bool) -> None:
    if not succeeded:
        _native._handle_error(succeeded)


def of(symbol: clingo.Symbol) -> Term:
    term: Term = symbol._rep
    return term


def symbol(term: Term) -> clingo.Symbol:
    return clingo.Symbol(term)  # type: ignore[no-untyped-call]


def function(name: bytes, *arguments: Term) -> Term:
    result = _ffi.new(_TERM)
    if not _lib.clingo_symbol_create_function(name, arguments, len(arguments), True, result):
        _check(False)
    term: Term = result[0]
    return term


def name(term: Term) -> str:
    text = _ffi.new(_TEXT)
    _check(_lib.clingo_symbol_name(term, text))
    found: bytes = _ffi.string(text[0])
    return found.decode()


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


def ground(
    control: clingo.Control, part: str, functions: Mapping[str, Callable[..., Sequence[Term]]]
) -> None:
    by_name = {name.encode(): answer for name, answer in functions.items()}
    text, unpack = _ffi.string, _ffi.unpack
    raised: list[BaseException] = []

    def call(_place: Any, name: Any, given: Any, size: int, _data: Any, emit: Any, target: Any) -> Any:
        answer = by_name[text(name)](*unpack(given, size))
        return not answer or emit(answer, len(answer), target)

    def fail(_kind: Any, error: BaseException, _traceback: Any) -> None:
        raised.append(error)
        _lib.clingo_set_error(_lib.clingo_error_unknown, b"error in a callback")

    callback = _ffi.callback(_CALLBACK, call, False, fail)
    name = _ffi.new("char[]", part.encode())
    parts = _ffi.new("clingo_part_t[]", [{"name": name}])
    succeeded = _lib.clingo_control_ground(control._rep, parts, 1, callback, _ffi.NULL)
    if raised:
        raise raised.pop()
    _check(succeeded)


def atoms(control: clingo.Control, predicate: str, arity: int) -> list[Term]:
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


def check() -> None:
    """Use every function here on a small program. Raise an exception if this clingo has changed any."""
    one = of(clingo.Number(1))
    control = clingo.Control(["--warn=none"])
    control.add("q(@twice(X)) :- p(X). #show q/1.")
    add_facts(control, [function(b"p", one)])
    ground(control, "base", {"twice": lambda term: (function(b"", term, term),)})
    models: list[list[Term]] = []
    control.solve(on_model=lambda model: models.append(shown(model)))
    [atom] = atoms(control, "q", 1)
    parts = list(each_arguments(arguments(atom)))
    if (str(symbol(atom)), name(atom), models, parts) != ("q((1,1))", "q", [[atom]], [[one, one]]):
        raise ImportError("clingo's C interface has changed")
