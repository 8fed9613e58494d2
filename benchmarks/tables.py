"""Time and peak memory of a grammar with the forms of UniMorph's Dutch table, and with ten times as many.

python -m benchmarks.tables NLD.TSV
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tabulate import tabulate

GRAMMAR = """
tree clause: S { NP! [num=?n, pers=?p]  V+ [num=?n, pers=?p, mood=ind] }
tree pronoun: NP+
tree adjective: NP { A+  NP* }
word zij: pronoun [num=pl, pers=3]
default V: clause [e=?e] means { l: $lemma(?e) }
default ADJ: adjective
table 'forms.tsv' {
  SG: [num=sg], PL: [num=pl], 1: [pers=1], 2: [pers=2], 3: [pers=3], PRS: [tense=present], PST: [tense=past],
  IND: [mood=ind], SBJV: [mood=subj], IMP: [mood=imp], NFIN: [mood=inf], V.PTCP: [mood=participle],
  DEF: [def=+], INDF: [def=-], NEUT: [gen=n], CMPR: [degree=comparative], SPRL: [degree=superlative]
}
"""


def measure(folder: Path) -> tuple[float, float]:
    """Return the processor seconds and the peak megabytes of one `asptag count`."""
    command = [sys.executable, "-m", "asptag", "count", "-g", str(folder / "g.tag"), "zij maken"]
    environment = os.environ | {"ASPTAG_CACHE": str(folder / "cache")}
    child = subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"this failed: {' '.join(command)}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(table: str) -> None:
    rows = [line.split("\t") for line in Path(table).read_text("utf-8").splitlines() if line]
    results = []
    for copies in (1, 10):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "g.tag").write_text(GRAMMAR)
            with (folder / "forms.tsv").open("w", encoding="utf-8") as stream:
                for prefix in ["", *"bcdfghjkl"][:copies]:
                    stream.writelines(
                        f"{prefix}{lemma}\t{prefix}{form}\t{tags}\n" for lemma, form, tags in rows
                    )
            results.append([copies * len(rows), *measure(folder), *min(measure(folder) for _ in range(3))])
    print(tabulate(results, ["rows", "first use (s)", "MB", "from the cache (s)", "MB"], floatfmt=".2f"))


if __name__ == "__main__":
    main(*sys.argv[1:])
