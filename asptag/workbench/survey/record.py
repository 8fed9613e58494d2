"""A survey as plain data: the JSON of `asptag select`, from which its tables are made too."""

from __future__ import annotations

from typing import Any

from asptag.workbench.survey.sentence import STAGES, Size, Survey

Record = dict[str, Any]


def record(survey: Survey, with_passes: bool) -> Record:
    experiment = {"passes": [each._asdict() for each in survey.passes]} if with_passes else {}
    left, figures = survey.left, survey.figures
    words: list[Record] = [
        {"position": position, "word": word, "left": dict.fromkeys(STAGES, 0), "trees": []}
        for position, word in enumerate([None, *(token.text for token in survey.tokens)])
    ]
    last = {}
    for stage, trees in left.items():
        for anchored in trees:
            words[anchored.position]["left"][stage] += 1
            last[anchored] = stage
    for anchored, stage in last.items():
        anchors = sorted(placed.position for placed in anchored.anchors)
        words[anchored.position]["trees"].append(
            {"name": anchored.tree.name, "anchors": anchors, "last": stage}
        )
    return {
        "count": survey.derivations,
        "words": words if words[0]["trees"] else words[1:],
        "joint": survey.joint,
        "lex": figures.lexical,
        "pol": figures.neutral,
        "automaton": _size(figures.plain),
        "left_automaton": _size(figures.left),
        **experiment,
    }


def _size(size: Size) -> Record:
    return {"states": size.states, "exact": size.exact}
