"""Time and peak memory of reading a generated XMG grammar of 6,000 trees and 100 MB.

python -m benchmarks.xmg_loading [TREES]
"""

from __future__ import annotations

import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tabulate import tabulate

FEATURES = {
    "num": "sg pl",
    "pers": "1 2 3",
    "gen": "m f",
    "mode": "ind subj inf ppart",
    "wh": "+ -",
    "inv": "+ -",
    "case": "nom acc dat",
    "aux": "be have",
}
MEASURE = """
import resource, sys, time
import xml.etree.ElementTree
from asptag import formats
start = time.process_time()
kept = {}
print(time.process_time() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
"""
WAYS = {
    "nothing (the interpreter and imports)": "None",
    "asptag.formats.read": "formats.read(sys.argv[1])",
    "ElementTree.parse, for comparison": "xml.etree.ElementTree.parse(sys.argv[1] + '/grammar.xml')",
}


def structure(rng: random.Random) -> str:
    parts = []
    for name in rng.sample(list(FEATURES), rng.randint(3, 7)):
        values, chance = FEATURES[name].split(), rng.random()
        if chance < 0.6:
            value = f'<sym varname="@{name}{rng.randrange(8)}"/>'
        elif chance < 0.9:
            value = f'<sym value="{rng.choice(values)}"/>'
        else:
            value = "<vAlt>" + "".join(f'<sym value="{v}"/>' for v in values[:2]) + "</vAlt>"
        parts.append(f'          <f name="{name}">\n            {value}\n          </f>\n')
    return f"<fs>\n{''.join(parts)}</fs>"


def node(rng: random.Random, kind: str, category: str, daughters: str = "") -> str:
    sides = "".join(f'<f name="{side}">{structure(rng)}</f>\n' for side in ("top", "bot"))
    features = f'<narg><fs><f name="cat"><sym value="{category}"/></f>\n{sides}</fs></narg>'
    return f'<node type="{kind}" name="N{rng.randrange(40)}">{features}\n{daughters}</node>\n'


def entries(trees: int) -> Iterator[str]:
    rng = random.Random(0)
    for number in range(trees):
        spine = node(rng, "anchor", "v")
        for _ in range(rng.randint(7, 10)):
            sisters = [spine, node(rng, "subst", rng.choice(["n", "pp", "cl"]))]
            spine = node(rng, "std", rng.choice(["s", "vp"]), "".join(rng.sample(sisters, 2)))
        trace = "".join(f"<class>Class{rng.randrange(300)}</class>" for _ in range(10))
        yield f'<entry name="t{number}"><family>f{number % 60}</family><trace>{trace}</trace>\n'
        yield f'<tree id="t{number}">{spine}</tree><interface>{structure(rng)}</interface></entry>\n'


def generate(folder: Path, trees: int) -> None:
    with (folder / "grammar.xml").open("w") as stream:
        stream.write("<grammar>\n")
        stream.writelines(entries(trees))
        stream.write("</grammar>\n")
    lemmas = (f'<lemma name="v{i}" cat="v"><anchor tree_id="family[@name=f{i}]"/></lemma>' for i in range(60))
    morphs = (f'<morph lex="v{i}"><lemmaref name="v{i}" cat="v"/></morph>' for i in range(60))
    (folder / "lemma.xml").write_text(f"<lemmas>{''.join(lemmas)}</lemmas>")
    (folder / "morph.xml").write_text(f"<morphs>{''.join(morphs)}</morphs>")


def main() -> None:
    trees = int(sys.argv[1]) if sys.argv[1:] else 6000
    with tempfile.TemporaryDirectory() as folder:
        generate(Path(folder), trees)
        print(f"{trees} trees, {(Path(folder) / 'grammar.xml').stat().st_size / 1e6:.0f} MB\n")
        rows = []
        for name, call in WAYS.items():  # A process for each, since peak memory never goes down.
            figures = subprocess.check_output([sys.executable, "-c", MEASURE.format(call), folder], text=True)
            rows.append([name, *map(float, figures.split())])
    print(tabulate(rows, ["read with", "CPU seconds", "peak MB"], floatfmt=("", ".1f", ".0f")))


if __name__ == "__main__":
    main()
