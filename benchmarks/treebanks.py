"""Accuracy and speed of trained models: the tables of docs/evaluation.md.

    python -m benchmarks.treebanks TRAIN GOLD [--sites MODEL...] [--model FILE]

Times are processor time, in one process.
"""

from __future__ import annotations

import argparse
import gc
import os
import sys
import time
from dataclasses import replace

from tabulate import tabulate

from asptag import files
from asptag.learning.scoring.evaluation import scored
from asptag.learning.scoring.models import ModelScorer
from asptag.learning.supertagger import training
from asptag.models.supertagger import model, storage
from asptag.models.supertagger.automata import Automata, Estimation, SiteModel
from asptag.models.supertagger.lattices import grammar_of
from asptag.parser import Parser
from asptag.runs.limits import Limits
from asptag.treebanks import extraction, reading
from asptag.treebanks.heads import PENN_RULES


def trained(path: str, kept: str | None) -> model.Model:
    if kept and os.path.exists(kept):
        return storage.read(kept)
    began = time.process_time()
    sentences = extraction.extracted(reading.read(path))
    found = training.model_of(sentences, Estimation(), PENN_RULES)
    rejected = sum(bool(sentence.fault) for sentence in sentences)
    print(
        f"{len(sentences)} sentences, {rejected} rejected, {len(found.supertags)} supertags,",
        f"trained in {time.process_time() - began:.0f} s\n",
        flush=True,
    )
    if kept:
        with files.replacing(kept) as stream:
            storage.write(found, stream.buffer)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("train")
    parser.add_argument("gold")
    parser.add_argument(
        "--sites", nargs="+", type=SiteModel, choices=list(SiteModel), default=list(SiteModel)
    )
    parser.add_argument("--model", help="keep the model in this file, and use it if it is there")
    args = parser.parse_args()
    # The site models share their counts and their supertagger, so one training serves all three.
    base, gold = trained(args.train, args.model), extraction.extracted(reading.read(args.gold))
    gc.freeze()
    rows = []
    for sites in args.sites:
        counted = base.supertags, base.automata.attachments, Estimation(sites)
        # A model file has the pooled counts ready, so working them out must not be timed.
        automata = Automata(*counted, Automata(*counted).pooled)
        grammar = grammar_of(replace(base, automata=automata), args.train)
        for gold_supertags in (True, False):
            scores = scored(ModelScorer(Parser(grammar), gold_supertags), gold, Limits())
            given = "gold" if gold_supertags else "predicted"
            rows.append({"given": given, "sites": sites, **scores.percentages(), "sentences/s": scores.speed})
            print(*(f"{x:.1f}" if isinstance(x, float) else x for x in rows[-1].values()), file=sys.stderr)
    print(tabulate(rows, "keys", "github", floatfmt=".1f"))


if __name__ == "__main__":
    main()
