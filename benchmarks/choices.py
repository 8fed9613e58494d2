"""How quickly choices lead to the meant reading of a 25-token sentence, with XTAG English.

python -m benchmarks.choices data/xtag-english [--as-published]
"""

from __future__ import annotations

import os
import subprocess
import sys
import time
from dataclasses import replace

import asptag
from asptag.choices import held
from asptag.workbench.reading_desk import Desk, Verdict, View
from asptag.workbench.serve import views

SENTENCE = (
    "the old woman that the doctor met in the hospital said that her son would give the book to the teacher "
    "after the meeting ."
)
REQUIRED = ["old/A", "meeting/N", "4/Comp", "12/Comp", "[NP 1-10]", "[VP 7-10]", "[VP 16-21]", "[VP 16-24]"]
FORBIDDEN = ["[NP 17-21]", "[NP 20-24]"]


def command_time(*words: str) -> float:
    """Return the least processor time of three runs, workers included."""
    times = []
    for _ in range(3):
        before = sum(os.times()[2:4])
        subprocess.run([sys.executable, "-m", "asptag", *words, SENTENCE], check=True, capture_output=True)
        times.append(sum(os.times()[2:4]) - before)
    return min(times)


def main(grammar: str, *flags: str) -> None:
    for command in ("count", "choices"):
        print(f"{command}: {command_time(command, '-g', grammar, *flags):.2f} s")
    desk, view = Desk(asptag.Parser(asptag.load(grammar, as_published=bool(flags))), False), View(SENTENCE)
    meant = desk.forest(view).where(require=REQUIRED, forbid=FORBIDDEN)
    assert meant.answers is not None
    facts, tree = held(meant.answers, None, 1)[0], next(meant.ranked(1)).derived
    print(f"derivations: {desk.forest(view).count()}")
    slowest, offered = 0.0, desk.forest(view).choices()
    shown = 0 if next(desk.forest(view).ranked(1)).derived == tree else None
    while offered:
        view = replace(
            view, verdicts=(*view.verdicts, Verdict(offered[0].demand, offered[0].demand in facts))
        )
        began = time.process_time()
        list(views.parse(desk, view))
        slowest = max(slowest, time.process_time() - began)
        if shown is None and next(desk.forest(view).ranked(1)).derived == tree:
            shown = len(view.verdicts)
        offered = desk.forest(view).choices()
    print(f"answers to the first choice until the meant tree is the best: {shown}")
    print(f"answers until {desk.forest(view).count()} derivation is left: {len(view.verdicts)}")
    print(f"slowest answer in the workbench: {slowest:.2f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
