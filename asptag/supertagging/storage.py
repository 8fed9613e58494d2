"""The model file: a zip archive of JSON. Reading one runs none of its contents."""

from __future__ import annotations

import io
import json
import os
import zipfile
import zlib
from collections.abc import Iterable
from dataclasses import asdict
from typing import IO, Any

from asptag import files, limits
from asptag.errors import GrammarError, Source
from asptag.grammar.trees import Direction, Kind, Node
from asptag.supertagging.automata import Estimation, SiteModel
from asptag.supertagging.classifier import Classifier
from asptag.supertagging.model import Model
from asptag.supertagging.supertags import Site, Supertag
from asptag.supertagging.tagger import Tagger

FORMAT = "asptag model"
VERSION = 1
"""Goes up when an older asptag would misread a file. The classifiers' features are part of the format."""

_MANIFEST, _GRAMMAR, _TAGGER = "manifest.json", "grammar.json", "supertagger.json"


def write(model: Model, stream: IO[bytes]) -> None:
    tagger = model.tagger
    members = {
        _MANIFEST: {"format": FORMAT, "version": VERSION},
        _GRAMMAR: {
            "estimation": asdict(model.estimation),
            "head_rules": model.head_rules,
            "supertags": [[_node(s.root), s.sister, s.relation, s.functions] for s in model.supertags],
            "frequencies": model.frequencies,
            "lexicon": model.lexicon,
            "attachments": [[key, list(runs.items())] for key, runs in model.attachments.items()],
        },
        _TAGGER: {
            "tags": tagger.tags,
            "classes": tagger.classes,
            "markers": tagger.markers,
            "tag_classifier": vars(tagger.tag_classifier),
            "supertag_classifiers": [vars(classifier) for classifier in tagger.supertag_classifiers],
            "arc_odds": tagger.arc_odds,
            "head_classifier": vars(tagger.head_classifier),
        },
    }
    packed = io.BytesIO()  # The stream may be a pipe, where zipfile would write another layout.
    with zipfile.ZipFile(packed, "w") as archive:
        for name, member in members.items():
            # A ZipInfo of our own has a fixed date, so that one treebank always gives the same bytes.
            archive.writestr(
                zipfile.ZipInfo(name), json.dumps(member, separators=(",", ":")), zipfile.ZIP_DEFLATED
            )
    stream.write(packed.getvalue())


def _node(node: Node) -> list[Any]:
    return [node.category, node.kind, node.admits is None, [_node(child) for child in node.children]]


def read(path: files.FilePath) -> Model:
    source = Source(os.fspath(path))
    with open(path, "rb") as stream:
        try:
            with zipfile.ZipFile(stream) as archive:
                if sum(member.file_size for member in archive.infolist()) > limits.MODEL_SIZE:
                    raise GrammarError(
                        f"this unpacks to more than the limit of {limits.MODEL_SIZE} bytes", source
                    )
                _check_version(
                    json.loads(archive.read(_MANIFEST)) if _MANIFEST in archive.namelist() else {}, source
                )
                return _model(json.loads(archive.read(_GRAMMAR)), json.loads(archive.read(_TAGGER)))
        except _DAMAGE:
            raise GrammarError("this model is damaged; copy it again, or train it again", source) from None


_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(ValueError, LookupError, TypeError, AttributeError, StopIteration),
)


def _check_version(manifest: Any, source: Source) -> None:
    if not isinstance(manifest, dict) or manifest.get("format") != FORMAT:
        raise GrammarError("this is a zip archive, but not a model that asptag train wrote", source)
    if (version := manifest["version"]) != VERSION:
        advice = "upgrade asptag, or train it again" if version > VERSION else "train it again"
        raise GrammarError(
            f"this model has format {version}, and this asptag reads {VERSION}; {advice}", source
        )


def _model(grammar: dict[str, Any], tagger: dict[str, Any]) -> Model:
    supertags = [
        Supertag(_read_node(root), _side(sister), str(relation), tuple((tuple(a), f) for a, f in functions))
        for root, sister, relation, functions in grammar["supertags"]
    ]
    attachments = {
        key and (key[0], Site(tuple(key[1][0]), _side(key[1][1]), key[1][2])): {tuple(r): n for r, n in runs}
        for key, runs in grammar["attachments"]
    }
    estimation = grammar["estimation"]
    model = Model(
        supertags,
        grammar["frequencies"],
        grammar["lexicon"],
        attachments,
        Estimation(**{**estimation, "sites": SiteModel(estimation["sites"])}),
        Tagger(
            tagger["tags"],
            tagger["classes"],
            tagger["markers"],
            Classifier(**tagger["tag_classifier"]),
            [Classifier(**classifier) for classifier in tagger["supertag_classifiers"]],
            tagger["arc_odds"],
            Classifier(**tagger["head_classifier"]),
        ),
        grammar["head_rules"],
    )
    _check(model)
    return model


def _side(name: str | None) -> Direction | None:
    return None if name is None else Direction(name)


def _read_node(fields: list[Any]) -> Node:
    category, kind, is_open, children = fields
    admits: frozenset[str] | None = None if is_open else frozenset()
    return Node(str(category), Kind(kind), tuple(map(_read_node, children)), admits=admits)


def _check(model: Model) -> None:
    """The archive's checksums catch damage. This catches a file whose parts do not belong together."""

    def within(numbers: Iterable[int], size: int) -> bool:
        return set(numbers) <= set(range(size))

    tagger, size, estimation = model.tagger, len(model.supertags), model.estimation
    classifiers = [tagger.tag_classifier, tagger.head_classifier, *tagger.supertag_classifiers]
    sound = (
        len(model.frequencies) == size
        and estimation.smoothing > 0
        and min(estimation.order, estimation.positions) > 0
        and {supertag.part_of_speech for supertag in model.supertags} == set(tagger.tags)
        and within((n for numbers in model.lexicon.values() for n in numbers), size)
        and all(site in model.supertags[n].sites for n, site in filter(None, model.attachments))
        and all(classifier.classes for classifier in classifiers)
        and within(tagger.tag_classifier.classes, len(tagger.supertag_classifiers))
        and within((n for classifier in tagger.supertag_classifiers for n in classifier.classes), size)
    )
    if not sound:
        raise ValueError
