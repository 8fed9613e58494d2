"""What the worker makes for the page. Each function yields fields of the answer as they become known."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

from asptag import choices, output
from asptag.errors import AsptagError
from asptag.output import html
from asptag.output.characters import digits, visible
from asptag.output.result import Status
from asptag.rules.rules import warnings
from asptag.workbench import display
from asptag.workbench.catalogue import Exhibit, Section, look_up
from asptag.workbench.entries import place
from asptag.workbench.reading_desk import Desk, View, picked, rules_of

Fields = dict[str, Any]

SHOWN = 10
"""How many of the best derivations the page can turn through."""


def parse(desk: Desk, view: View) -> Iterator[Fields]:
    bare = desk.forest(View(view.sentence))
    unknown = [number for number, token in enumerate(bare.tokenization.tokens, 1) if not token.known]
    yield {"tokens": [visible(token) for token in bare.tokens], "unknown": unknown}
    yield {"total": digits(0 if bare.partial else bare.count())}
    forest = desk.forest(view)
    result = forest.result(SHOWN, view.prefer, best=True)
    result = replace(result, derivations=list(result.derivations))
    notices = [*warnings(rules_of(view)), *result.notices]
    offered = forest.choices() if result.status is Status.OK and not result.partial else []
    yield {
        "result": json.loads("".join(html.data(result))),
        "partial": result.partial,
        "notices": [visible(notice) for notice in notices],
        "choices": [_choice(choice) for choice in offered],
        "held": [list(each) for each in choices.held(forest.answers, view.prefer, SHOWN)]
        if offered and forest.answers
        else [],
    }


def _choice(choice: choices.Choice) -> Fields:
    fields = {name: getattr(choice, name) for name in ("demand", "kind", "words", "related")}
    return {**fields, "count": digits(choice.count), "label": [visible(part) for part in choice.label]}


def pick(desk: Desk, view: View, rank: int) -> Iterator[Fields]:
    yield {
        "answers": [
            {"choice": _choice(choice), "yes": yes} for choice, yes in picked(desk, view, rank, SHOWN)
        ]
    }


def picture(desk: Desk, view: View, rank: int, format: str) -> Iterator[Fields]:
    """The derivation as a whole file, as `best --format` would write it."""
    result = desk.forest(view).result(SHOWN, view.prefer, best=True)
    if not (shown := list(islice(result.derivations, rank, rank + 1))):
        raise AsptagError(f"there is no derivation {rank + 1}")
    pieces = output.writer(format).render(replace(result, derivations=shown, decision=None))
    yield {"file": "".join(output.document(format, pieces))}


def trees(desk: Desk, view: View, name: str, features: bool) -> Iterator[Fields]:
    """The elementary trees of a word, tree or family."""
    sections = []
    for section in look_up(desk.parser.grammar, name):
        drawn = [_exhibit(each, features) for each in section.exhibits]
        if section.fragments:
            picture = "".join(display.as_svg([Section(("",), (), (), section.fragments)]))
            drawn.append({"name": "", "place": "", "svg": picture})
        sections.append({"heading": [visible(line) for line in section.heading], "trees": drawn})
    yield {"sections": sections}


def _exhibit(exhibit: Exhibit, features: bool) -> Fields:
    """Return a tree's name, place and picture. The place is left out of the picture to keep it narrow."""
    tree = exhibit.anchored.tree
    bare = replace(exhibit, anchored=replace(exhibit.anchored, tree=replace(tree, source=None)))
    svg = "".join(display.as_svg([Section((), (bare,))], features))
    return {"name": visible(tree.name), "place": visible(place(tree.source)), "svg": svg}
