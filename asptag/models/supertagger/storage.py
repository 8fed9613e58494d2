"""The model file: a zip archive of JSON and of numbers. Reading one runs none of its contents."""

from __future__ import annotations

import hashlib
import io
import json
import os
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from typing import IO, Any

from asptag import files, limits
from asptag.errors import GrammarError, Source
from asptag.grammar.trees import Direction, Kind, Node
from asptag.models.supertagger import network
from asptag.models.supertagger.automata import Automata, Estimation, SiteModel
from asptag.models.supertagger.format1 import contents
from asptag.models.supertagger.model import Model
from asptag.neural import arrays
from asptag.text.conventions import Habits
from asptag.treebanks.supertags import Site, Supertag

FORMAT = "asptag model"
VERSION = 2
"""Goes up when an older asptag would misread a file. The network's layers and features are part of it."""

_MANIFEST, _GRAMMAR, _TAGGER = "manifest.json", "grammar.json", "supertagger.json"


def write(model: Model, stream: IO[bytes]) -> None:
    tagger, automata = model.tagger, model.automata
    assert isinstance(tagger, network.Network)
    size, word, _ = tagger.sizes
    nodes: dict[Node, int] = {}
    table: list[list[Any]] = []

    def number(node: Node) -> int:
        """The supertags share most of their subtrees, so each is stored once, after its daughters."""
        if node not in nodes:
            table.append([node.category, node.kind, node.admits is None, list(map(number, node.children))])
            nodes[node] = len(nodes)
        return nodes[node]

    runs = [
        [list(automata.attachments[n, site].items()) for site in supertag.sites if site]
        for n, supertag in enumerate(model.supertags)
    ]
    grammar = {
        "estimation": asdict(automata.estimation),
        "head_rules": model.head_rules,
        "supertags": [[number(s.root), s.sister, s.relation, s.functions] for s in model.supertags],
        "nodes": table,
        "frequencies": model.frequencies,
        "lexicon": model.lexicon,
        "habits": model.habits._asdict(),
        "roots": list(automata.attachments[None].items()),
        "attachments": runs,
        "pooled": [[context, list(seen), list(seen.values())] for context, seen in automata.pooled.items()],
    }
    members = {
        _GRAMMAR: _json(grammar),
        _TAGGER: _json({"size": size, "word_size": word, "tags": tagger.tags, "features": tagger.features}),
        **{f"weights/{name}": arrays.packed(array) for name, array in tagger.weights.items()},
    }
    manifest = {"format": FORMAT, "version": VERSION, "sha256": _digest(members)}
    packed = io.BytesIO()  # The stream may be a pipe, where zipfile would write another layout.
    with zipfile.ZipFile(packed, "w") as archive:
        for name, member in {_MANIFEST: _json(manifest), **members}.items():
            # A ZipInfo of our own has a fixed date, so that one treebank always gives the same bytes.
            archive.writestr(zipfile.ZipInfo(name), member, zipfile.ZIP_DEFLATED)
    stream.write(packed.getvalue())


def _json(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":")).encode()


def _digest(members: Mapping[str, bytes]) -> str:
    """Much of a model is decoded only when a sentence needs it, so all of it is vouched for at the start."""
    parts = b"".join(hashlib.sha256(members[name]).digest() for name in sorted(members))
    return hashlib.sha256(parts).hexdigest()


def read(path: files.FilePath) -> Model:
    source = Source(os.fspath(path))
    with files.open_input(path) as stream:
        try:
            with zipfile.ZipFile(stream) as archive:
                if sum(member.file_size for member in archive.infolist()) > limits.MODEL_SIZE:
                    fault = f"this unpacks to more than the limit of {limits.MODEL_SIZE} bytes"
                    raise GrammarError(fault, source)
                manifest = _manifest(archive, source)
                if manifest["version"] == 1:
                    return _first_model(json.loads(archive.read(_GRAMMAR)), json.loads(archive.read(_TAGGER)))
                names = [
                    n for n in archive.namelist() if n in (_GRAMMAR, _TAGGER) or n.startswith("weights/")
                ]
                members = {name: archive.read(name) for name in names if name != "weights/"}
            if _digest(members) != manifest["sha256"]:
                raise ValueError("the contents are not those that were written")
            return _model(members)
        except _DAMAGE:
            raise GrammarError("this model is damaged; copy it again, or train it again", source) from None


_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(ValueError, LookupError, TypeError, AttributeError, StopIteration),
)


def _manifest(archive: zipfile.ZipFile, source: Source) -> dict[str, Any]:
    names = archive.namelist()
    manifest = json.loads(archive.read(_MANIFEST)) if _MANIFEST in names else {}
    if not isinstance(manifest, dict) or manifest.get("format") != FORMAT:
        if _TAGGER in names:
            raise ValueError("the manifest is missing")
        raise GrammarError("this is a zip archive, but not a model that asptag train wrote", source)
    if (version := manifest["version"]) > VERSION:
        fault = f"this model has format {version}, and this asptag reads up to {VERSION}"
        raise GrammarError(f"{fault}; upgrade asptag, or train it again", source)
    if version not in range(1, VERSION + 1):
        raise ValueError("no such format")
    return manifest


def _model(members: Mapping[str, bytes]) -> Model:
    grammar, tagger = json.loads(members[_GRAMMAR]), json.loads(members[_TAGGER])
    nodes: list[Node] = []
    for category, kind, is_open, children in grammar["nodes"]:
        nodes.append(_node(category, kind, is_open, [nodes[child] for child in children]))
    supertags = [_supertag(nodes[root], *rest) for root, *rest in grammar["supertags"]]
    attachments = _Attachments(supertags, grammar["roots"], grammar["attachments"])
    pooled = {_frozen(context): dict(zip(*seen, strict=True)) for context, *seen in grammar["pooled"]}
    sizes = network.Sizes(tagger["size"], tagger.get("word_size", tagger["size"]))
    shapes = network.shapes(len(tagger["features"]), len(tagger["tags"]), len(supertags), sizes)
    weights = {name: arrays.unpacked(members[f"weights/{name}"], shape) for name, shape in shapes.items()}
    return Model(
        supertags,
        grammar["frequencies"],
        grammar["lexicon"],
        Automata(supertags, attachments, _estimation(grammar), pooled),
        network.Network(tagger["tags"], tagger["features"], weights),
        grammar["head_rules"],
        Habits(**grammar["habits"]),
    )


def _first_model(grammar: dict[str, Any], tagger: dict[str, Any]) -> Model:
    def node(category: str, kind: str, is_open: bool, children: list[Any]) -> Node:
        return _node(category, kind, is_open, [node(*child) for child in children])

    supertags = [_supertag(node(*root), *rest) for root, *rest in grammar["supertags"]]
    attachments = {
        key and (key[0], Site(tuple(key[1][0]), _side(key[1][1]), key[1][2])): {tuple(r): n for r, n in runs}
        for key, runs in grammar["attachments"]
    }
    automata = Automata(supertags, attachments, _estimation(grammar))
    return contents.checked(grammar, tagger, automata)


def _node(category: str, kind: str, is_open: bool, children: Sequence[Node]) -> Node:
    return Node(category, Kind(kind), tuple(children), admits=None if is_open else frozenset())


def _supertag(root: Node, sister: str | None, relation: str, functions: list[Any]) -> Supertag:
    return Supertag(root, _side(sister), relation, _frozen(functions))


def _side(name: str | None) -> Direction | None:
    return None if name is None else Direction(name)


def _estimation(grammar: dict[str, Any]) -> Estimation:
    fields = grammar["estimation"]
    return Estimation(SiteModel(fields["sites"]), fields["positions"], fields["order"], fields["smoothing"])


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if type(value) is list else value


class _Attachments(Mapping[tuple[int, Site] | None, Mapping[tuple[int, ...], int]]):
    """The counts as the file has them, in the order of each supertag's sites. A sentence needs only a few."""

    def __init__(self, supertags: Sequence[Supertag], roots: list[Any], runs: list[list[Any]]) -> None:
        self._supertags, self._roots, self._runs = supertags, roots, runs

    def __getitem__(self, key: tuple[int, Site] | None) -> Mapping[tuple[int, ...], int]:
        runs = self._roots
        if key:
            if key[0] >= len(self._runs):
                raise KeyError(key)
            sites = filter(None, self._supertags[key[0]].sites)
            runs = dict(zip(sites, self._runs[key[0]], strict=True))[key[1]]
        return {tuple(run): count for run, count in runs}

    def __iter__(self) -> Iterator[tuple[int, Site] | None]:
        yield None
        yield from ((n, site) for n, each in enumerate(self._supertags) for site in each.sites if site)

    def __len__(self) -> int:
        return 1 + sum(map(len, self._runs))
