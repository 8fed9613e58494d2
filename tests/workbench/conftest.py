import pytest

SMALL = """\
start S [mode=ind]  features verb: [mode=?v, num=?k]
tree intransitive: S[][mode=?m] { NP![case=nom, num=?n]  VP[mode=?m, num=?n][verb] { V+[verb] } }
tree transitive: S[][mode=?m] { NP![case=nom, num=?n]  VP[mode=?m, num=?n][verb] { V+[verb]  NP![case=acc] } }
tree pronoun: NP+
tree noun: NP[][num=?n] { D![num=?n]  N+[num=?n] }
tree determiner: D+
tree auxiliary: VP[][mode=?m, num=?n] { Aux+[mode=?m, num=?n]  VP*[mode=ing] }
word she: pronoun [case=nom, num=sg]
word them: pronoun [case=acc, num=pl]
word this: determiner [num=sg]
word dog: noun [num=sg]
word dogs: noun [num=pl]
word barks: intransitive [mode=ind, num=sg]
word barking: intransitive [mode=ing]
word see: transitive [mode=ind, num=pl]
word is: auxiliary [mode=ind, num=sg]
"""


@pytest.fixture
def write(tmp_path):
    def write(text, name="g.tag"):
        path = tmp_path / name
        path.write_bytes(text.encode() if isinstance(text, str) else text)
        return path

    return write


@pytest.fixture
def small(write):
    """A grammar with agreement, case and an auxiliary. Tests cite its lines by number."""
    return write(SMALL, "small.tag")


@pytest.fixture(scope="session")
def model(tmp_path_factory):
    from asptag.cli import main

    folder = tmp_path_factory.mktemp("model")
    trees = [
        "(S (NP-SBJ (NNS dogs)) (VP (VBP chase) (NP (NNS cats))))",
        "(S (NP-SBJ (NNS cats)) (VP (VBP see) (NP (NNS dogs))))",
    ]
    (folder / "bank.ptb").write_text("\n".join(trees * 5))
    assert main(["train", str(folder / "bank.ptb"), "-o", str(folder / "bank.model")]) == 0
    return folder / "bank.model"
