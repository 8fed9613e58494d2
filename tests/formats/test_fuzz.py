"""Damaged grammars load and parse, or are refused in our own words. ASPTAG_FUZZ sets the rounds."""

import os
import random
import re
import shutil
from collections import Counter
from pathlib import Path

import pytest

import asptag
from asptag import formats
from asptag.errors import AsptagError
from asptag.formats import tag
from asptag.formats.xmg import writer

HERE = Path(__file__).parent
ROUNDS = int(os.environ.get("ASPTAG_FUZZ", 120))
PIECE = re.compile(rb"\w+|\s+|.", re.DOTALL)
ATTRIBUTE = re.compile(rb'(?<==")[^"]*(?=")')
ODD = [
    b"",
    b"\0",
    b"\xff",
    b"\x02",
    b"\x06",
    b"9" * 5000,
    b"(" * 2000,
    b"[a=" * 2000,
    "²".encode(),
    b"-1",
    b"&x;",
    b"''",
]


def mutated(data, rng):
    """Most changes keep the syntax whole, so that they reach the later stages."""
    way = rng.randrange(8)
    if way == 0:
        at = rng.randrange(len(data) + 1)
        return data[:at] + rng.choice([b"", rng.choice(ODD) + data[at:], rng.randbytes(1) + data[at + 1 :]])
    if way in (1, 2):
        pieces = data.splitlines(keepends=True) or [b""]
    elif way in (3, 4, 5) and (
        places := list(ATTRIBUTE.finditer(data) if data[:1] == b"<" else re.finditer(rb"\w+", data))
    ):
        place = rng.choice(places)
        return data[: place.start()] + rng.choice(places)[0] + data[place.end() :]
    else:
        pieces = PIECE.findall(data) or [b""]
    at, other = rng.randrange(len(pieces)), rng.choice(pieces)
    pieces[at] = rng.choice([b"", other, other + pieces[at], pieces[at] * 2])
    return b"".join(pieces)


def sample(kind, folder):
    """Fills the folder with a sound grammar, and gives sentences that it parses."""
    if kind == "xtag":
        shutil.copytree(HERE / "xtag_sample", folder)
        return ["owls hoot loudly", "owl wakes up", "Zed hoots by night"]
    if kind == "xmg":
        writer.dump(formats.read(HERE / "everything.tag"), folder)
    else:
        folder.mkdir()
        more = "tree big @sister(left) @weight(2): NP { A+ }\nguess any: N\nlemma big: big { word big }"
        (folder / "g.tag").write_bytes((HERE / "everything.tag").read_bytes() + more.encode())
    return ["Zoë drinks milk aujourd'hui", "please walk", "Zoë takes a walk", "Zoë takes off"]


@pytest.mark.parametrize("kind", ["tag", "xmg", "xtag"])
def test_damaged_grammar_ends_in_success_or_our_own_error(kind, tmp_path):
    folder = tmp_path / kind
    sentences = sample(kind, folder)
    assert all(asptag.Parser(formats.read(folder)).parse(sentence).count() for sentence in sentences)
    sound = {file: file.read_bytes() for file in sorted(folder.rglob("*")) if file.is_file()}
    outcomes = Counter()
    for seed in range(ROUNDS):
        rng = random.Random(seed)
        file = rng.choice(list(sound))
        data = sound[file]
        for _ in range(rng.choice([1, 1, 2, 4])):
            data = mutated(data, rng)
        file.write_bytes(data)
        try:
            forest = asptag.Parser(formats.read(folder)).parse(rng.choice(sentences))
            assert (forest.best() is not None) == (forest.count() > 0)
            outcomes["read"] += 1
        except AsptagError:
            outcomes["refused"] += 1
        except Exception as error:
            error.add_note(f"seed {seed}: {file}")
            raise
        file.write_bytes(sound[file])
    assert min(outcomes["read"], outcomes["refused"]) >= ROUNDS / 20


@pytest.mark.filterwarnings("ignore:entries lose")
def test_damaged_xmg_grammar_that_loads_has_the_same_counts_once_converted(tmp_path):
    folder = tmp_path / "xmg"
    sentences = sample("xmg", folder)
    sound = {file: file.read_bytes() for file in sorted(folder.iterdir())}

    def counts(grammar):
        parser = asptag.Parser(grammar)
        return [parser.parse(sentence).count() for sentence in sentences]

    compared = 0
    for seed in range(ROUNDS // 6):
        rng = random.Random(seed)
        file = rng.choice(list(sound))
        file.write_bytes(mutated(sound[file], rng))
        try:
            grammar = formats.read(folder)
            expected = counts(grammar)
        except AsptagError:
            continue
        finally:
            file.write_bytes(sound[file])
        assert counts(tag.loads(tag.dumps(grammar))) == expected, seed
        if not any("counts apart" in warning for warning in writer.dump(grammar, tmp_path / "out")):
            assert counts(formats.read(tmp_path / "out")) == counts(grammar), seed
            compared += 1
    assert compared >= ROUNDS / 30
