import pickle
from dataclasses import replace
from pathlib import Path

import platformdirs
import pytest

import asptag
from asptag import formats, resources
from asptag.grammar.anchored import Anchored, Placed
from asptag.unification.anchoring import Anchorer

GRAMMAR = "#include 'words.tag'\ntree t: S { W+ [f=a] }"


@pytest.fixture
def grammar(tmp_path, monkeypatch):
    monkeypatch.setenv("ASPTAG_CACHE", str(tmp_path / "cache"))
    (tmp_path / "g.tag").write_text(GRAMMAR)
    (tmp_path / "words.tag").write_text("word 'a': t [f=a]")
    return tmp_path / "g.tag"


@pytest.fixture
def reads(monkeypatch):
    calls, read = [], formats.read
    monkeypatch.setattr(
        formats, "read", lambda *args, **options: calls.append(args) or read(*args, **options)
    )
    return calls


def count(path, sentence="a"):
    return asptag.Parser(asptag.load(path)).parse(sentence).count()


def test_a_cached_grammar_is_the_same_grammar(grammar, reads):
    first, second = asptag.load(grammar), asptag.load(grammar)
    assert len(reads) == 1
    assert (dict(second.forms), list(second.entries)) == (dict(first.forms), list(first.entries))
    assert [getattr(second.trees["t"], key) for key in ("root", "equations", "source")] == [
        first.trees["t"].root,
        first.trees["t"].equations,
        first.trees["t"].source,
    ]


def test_a_change_to_an_included_file_is_seen(grammar):
    assert count(grammar) == 1
    grammar.with_name("words.tag").write_text("word 'a': t [f=b]")
    assert count(grammar) == 0


def test_another_version_reads_again(grammar, reads, monkeypatch):
    count(grammar)
    monkeypatch.setattr("asptag.shelf.__version__", "99")
    count(grammar)
    assert len(reads) == 2


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:-30] + b"x" + data[-29:]]
)
def test_a_damaged_cache_is_harmless(grammar, reads, damage):
    count(grammar)
    (path,) = resources.cache_folder().glob("grammar-*")
    path.write_bytes(damage(path.read_bytes()))
    assert (count(grammar), count(grammar), len(reads)) == (1, 1, 2)


def test_an_unwritable_cache_is_harmless(grammar, monkeypatch):
    monkeypatch.setenv("ASPTAG_CACHE", str(grammar / "not-a-folder"))
    assert count(grammar) == 1


def test_a_cached_tree_is_parsed_with_as_it_was_solved(grammar, monkeypatch):
    count(grammar)
    monkeypatch.setattr(Anchorer, "solve", lambda *_: pytest.fail("the tree was solved again"))
    assert count(grammar) == 1


def test_a_changed_copy_of_a_cached_tree_has_its_own_features(grammar):
    count(grammar)
    tree = asptag.load(grammar).trees["t"]
    anchored = Anchored(tree, (Placed((1,), 1),), 1)
    clash = replace(tree.equations[0], right=frozenset("b"))
    changed = replace(anchored, tree=replace(tree, equations=(*tree.equations, clash)))
    assert Anchorer({}).distinct([anchored, changed]) == [anchored]
    assert pickle.loads(pickle.dumps(tree)).equations == tree.equations


def test_the_folder_is_the_platforms_unless_one_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(platformdirs, "user_cache_path", lambda name, **_: tmp_path / name)
    monkeypatch.setenv("ASPTAG_CACHE", "mine")
    assert resources.cache_folder() == Path("mine")
    monkeypatch.delenv("ASPTAG_CACHE")
    assert resources.cache_folder() == tmp_path / "asptag"
