"""Terms through clingo's documented API. `native` has the same functions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from threading import Lock
from types import SimpleNamespace

import clingo

Term = int

_symbols = [clingo.Infimum]
"""By number. No term has the number 0, which callers use for none."""
_numbers: dict[clingo.Symbol, Term] = {}
_adding = Lock()


def of(symbol: clingo.Symbol) -> Term:
    with _adding:
        term = _numbers.setdefault(symbol, len(_symbols))
        if term == len(_symbols):
            _symbols.append(symbol)
    return term


def symbol(term: Term) -> clingo.Symbol:
    return _symbols[term]


def function(name: bytes, *arguments: Term) -> Term:
    """Return a compound term, or with an empty name a tuple."""
    return of(clingo.Function(name.decode(), [_symbols[argument] for argument in arguments]))


def name(term: Term) -> str:
    return _symbols[term].name


def arguments(term: Term) -> list[Term]:
    return [of(argument) for argument in _symbols[term].arguments]


def each_arguments(terms: Iterable[Term]) -> Iterator[list[Term]]:
    return map(arguments, terms)


def add_facts(control: clingo.Control, facts: Iterable[Term]) -> None:
    with control.backend() as backend:
        for fact in facts:
            backend.add_rule([backend.add_atom(_symbols[fact])])


def ground(
    control: clingo.Control, part: str, functions: Mapping[str, Callable[..., Sequence[Term]]]
) -> None:
    """Ground a part of a program in which `@name(...)` stands for the terms that `functions[name]` returns.

    An exception in one of the functions ends the grounding, and is raised here as it is.
    """
    raised: list[BaseException] = []

    def wrapped(answer: Callable[..., Sequence[Term]]) -> Callable[..., list[clingo.Symbol]]:
        def call(*given: clingo.Symbol) -> list[clingo.Symbol]:
            try:
                return [_symbols[term] for term in answer(*map(of, given))]
            except BaseException as error:
                raised.append(error)
                raise

        return call

    try:
        control.ground([(part, [])], SimpleNamespace(**{name: wrapped(f) for name, f in functions.items()}))
    except BaseException as error:
        raise (raised[0] if raised else error) from None


def atoms(control: clingo.Control, predicate: str, arity: int) -> list[Term]:
    """Return the ground atoms of one predicate, in the order in which they were derived."""
    return [of(atom.symbol) for atom in control.symbolic_atoms.by_signature(predicate, arity)]


def shown(model: clingo.Model) -> list[Term]:
    return [of(each) for each in model.symbols(shown=True)]
