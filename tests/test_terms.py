"""Terms work the same through clingo's C interface and through its public API."""

import subprocess
import sys

import clingo
import pytest

from asptag import terms
from asptag.terms import native, public

interfaces = pytest.mark.parametrize("interface", [native, public])


def test_this_clingo_passes_the_check():
    assert terms.interface is native


@interfaces
def test_terms_go_in_and_come_out_of_a_program(interface):
    one, word = interface.of(clingo.Number(1)), interface.of(clingo.String("é"))
    pair = interface.function(b"", one, word)
    control = clingo.Control(["--warn=none"])
    control.add("q(@parts(X)) :- p(X). r(@none(X, X)) :- p(X). #show q/1.")
    interface.add_facts(control, [interface.function(b"p", pair)])
    interface.ground(control, "base", {"parts": interface.arguments, "none": lambda first, second: ()})
    found = interface.atoms(control, "q", 1)
    assert [str(interface.symbol(atom)) for atom in found] == ["q(1)", 'q("é")']
    assert list(interface.each_arguments(found)) == [[one], [word]]
    assert interface.atoms(control, "r", 1) == []
    with control.solve(yield_=True) as models:
        assert [sorted(interface.shown(model)) for model in models] == [sorted(found)]


@interfaces
@pytest.mark.parametrize("error", [ValueError("too large"), KeyboardInterrupt()])
def test_an_exception_in_a_function_comes_out_as_it_is(interface, error):
    def fail(term):
        raise error

    control = clingo.Control()
    control.add("q(@fail(1)).")
    with pytest.raises(type(error)) as caught:
        interface.ground(control, "base", {"fail": fail})
    assert caught.value is error


@pytest.mark.parametrize(
    "change",
    [
        "del clingo._internal._lib",
        # The names are all there, but one function gives something else.
        "real = clingo._internal._ffi; clingo._internal._ffi = type('FFI', (), {"
        "'__getattr__': lambda self, name: getattr(real, name), 'unpack': lambda self, *given: [7, 7]})()",
    ],
    ids=["missing", "different"],
)
def test_a_changed_clingo_still_parses(change):
    script = f"""
import clingo.ast
{change}
import asptag
from asptag import terms
forest = asptag.Parser(asptag.load("french")).parse("Jean qui dort aime Marie")
print(terms.interface.__name__, forest.count(), forest.best().tree.name)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("asptag.terms.public 1 active_canonical\n", "")
