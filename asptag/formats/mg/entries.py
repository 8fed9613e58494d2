"""A model of a class as the element that XMG writes for it: an `entry`, a `lemma` or a `morph`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.mg.models import Described
from asptag.formats.mg.program import FEATURES, PROPERTIES, Addition
from asptag.formats.mg.store import Store
from asptag.formats.structures import fresh
from asptag.formats.xmg.elements import UNNAMED, Element
from asptag.metagrammar.description import TreeModel
from asptag.unification.frames import FRAME, HIDDEN, attributes, types_of


class Builder:
    """Builds one element. Each part of it has the place in the metagrammar that it comes from."""

    def __init__(self, described: Described, store: Store, old: bool, as_xmg: bool) -> None:
        """With `as_xmg`, all nodes get names and literals have constants as `varname`, as in XMG-2."""
        self._run, self._nodes, self._store = described.run, described.nodes, store
        self._points, self._old, self._habits = described.description.points, old, as_xmg and not old
        self._family = described.run.calls[0].called
        self._names: dict[int, str] = {}
        self._labels: dict[str, str] = {}

    def element(self, model: TreeModel | None) -> Element:
        dimensions = self._store.features(0)
        if "morpho" in dimensions:
            return self._morph(dimensions["morpho"])
        if "filter" in dimensions or any(self._run.said("lemma", "equation", "coanchor")):
            return self._lemma(dimensions.get("filter"))
        ran = [call.called.name for call in reversed(self._run.calls)]
        trace = [self._text("class", name) for name in (dict.fromkeys(ran) if self._old else ran)]
        parts = [self._text("family", self._family.name), self._made("trace", trace)]
        if frames := list(self._frames()):
            parts.append(self._made("frame", frames))
        parts.append(self._made("tree", [self._node(model)], id=UNNAMED) if model else self._made("tree"))
        said = [self._predication(*each) for each in self._run.said("literal", "scope", "lone_variable")]
        if said or not frames:
            parts.append(self._made("semantics", said[::-1]))
        parts.append(self._made("interface", [self._plain(self._store.features(dimensions.get("iface")))]))
        return self._made("entry", parts, name=UNNAMED)

    def _made(
        self, tag: str, children: Iterable[Element] = (), at: Source | None = None, **given: str
    ) -> Element:
        return Element(tag, given, "", 0, 0, list(children), "", at or self._family.source)

    def _text(self, tag: str, text: str) -> Element:
        return Element(tag, {}, "", 0, 0, [], text, self._family.source)

    # Values

    def _value(self, cell: int, depth: int = 0) -> Element:
        store = self._store
        content, at = store.content(cell := store.find(cell)), store.origins[cell] or self._family.source
        if type(content) is frozenset and len(content) == 1:
            return Element("sym", {"value": self._atom(min(content))}, "", 0, 0, [], "", at)
        if isinstance(content, dict) and FEATURES in content:
            return self._value(content[FEATURES], depth)
        known, prefix = cell in self._names, "V"
        if isinstance(content, dict):
            prefix = "Frame" if FRAME in content else "AVM"
        name = (
            self._names[cell] if known else self._names.setdefault(cell, f"@{prefix}{len(self._names) + 1}")
        )
        if content is None:
            return Element("sym", {"varname": name}, "", 0, 0, [], "", at)
        if isinstance(content, frozenset):
            choices = (self._made("sym", at=at, value=self._atom(each)) for each in sorted(content))
            return self._made("vAlt", choices, at, coref=name)
        if depth > limits.FEATURE_NESTING:
            raise GrammarError(
                f"features are nested deeper than the limit of {limits.FEATURE_NESTING} levels", at
            )
        parts = [] if known else self._features(attributes(content), depth + 1)
        if not known and (types := sorted(types_of(content))):
            parts.insert(0, self._made("ctype", (self._made("type", at=at, val=each) for each in types), at))
        return Element("fs", {"coref": name}, "", 0, 0, parts, "", at)

    def _features(self, features: dict[str, int], depth: int = 0) -> list[Element]:
        at = self._family.source
        return [
            Element("f", {"name": k}, "", 0, 0, [self._value(v, depth)], "", at) for k, v in features.items()
        ]

    def _plain(self, features: dict[str, int]) -> Element:
        return self._made("fs", self._features(attributes(features)))

    def _atom(self, atom: str) -> str:
        """Return an atom's spelling. That of a fresh constant is its variable's name after `!`."""
        if HIDDEN in atom and atom not in self._labels:
            self._labels[atom] = fresh("!" + atom.split(HIDDEN)[1], self._labels.values())
        return self._labels.get(atom, atom)

    # Trees and meanings

    def _node(self, model: TreeModel) -> Element:
        store, point = self._store, model.points[0]
        properties = store.features(store.features(self._nodes[point])[PROPERTIES])
        mark, name = (store.atom(properties[key]) if key in properties else "" for key in ("mark", "name"))
        # XMG takes a mark that is still a variable for `flex`.
        given = {"type": {"": "lex", "flex": "lex"}.get(mark, mark) if "mark" in properties else "std"}
        if name or self._habits:
            given["name"] = name or f"XMGVAR_{point + 1}"
        parts = [self._made("narg", [self._value(self._nodes[point])]), *map(self._node, model.daughters)]
        return self._made("node", parts, self._points[point].source, **given)

    def _frames(self) -> Iterator[Element]:
        """Yield the frames that lie in no other, and then the relations."""
        store, roots = self._store, list[int]()
        for cell in (store.find(cells[0]) for _, cells in self._run.said("frame")):
            if cell not in store.below(roots, True):
                inside = store.below([cell], False)
                roots = [*(root for root in roots if root not in inside), cell]
        yield from map(self._value, roots)
        for record, cells in self._run.said("relation"):
            values = [self._value(cell) for cell in cells]
            for number, each in enumerate(values):
                if each.tag == "fs" and not each.children:
                    values[number] = self._made("sym", varname=each.attributes["coref"])
            yield self._made("relation", values, record.source, name=record.text)

    def _predication(self, record: Addition, cells: Sequence[int]) -> Element:
        values = [self._value(cell) for cell in cells]
        for number, each in enumerate(values if self._habits else ()):
            if "value" in each.attributes and (number != 1 or record.kind == "scope"):
                each.attributes = {"varname": each.attributes["value"]}
        if record.kind != "literal":
            return self._made("semdominance", values, record.source, op="ge") if values[1:] else values[0]
        tags = ("label", "predicate", *["arg"] * (len(values) - 2))
        parts = (self._made(tag, [value]) for tag, value in zip(tags, values, strict=True))
        return self._made("literal", parts, record.source, negated="yes" if record.text else "no")

    # The lexicon

    def _constant(self, cells: dict[str, int], field: str) -> str:
        if field not in cells or not (found := self._store.atom(cells[field])):
            fault = (
                f"{self._family.name} needs one constant or string for '{field}', as in {field} <- \"...\""
            )
            raise GrammarError(fault, self._family.source)
        return found

    def _morph(self, cell: int) -> Element:
        fields = self._store.features(cell)
        form, lemma, category = (self._constant(fields, each) for each in ("morph", "lemma", "cat"))
        features = self._plain({k: v for k, v in fields.items() if k not in ("morph", "lemma", "cat")})
        return self._made("morph", [self._made("lemmaref", [features], cat=category, name=lemma)], lex=form)

    def _lemma(self, filters: int | None) -> Element:
        store, said = self._store, {record.text: cells for record, cells in self._run.said("lemma")}
        fields = {field: cells[0] for field, cells in said.items()}
        name, category, family = (self._constant(fields, each) for each in ("entry", "cat", "fam"))
        parts = [self._made("filter", [self._plain(store.features(filters))])]
        for record, (word, *categories) in self._run.said("coanchor"):
            words = [self._text("lex", each) for each in sorted(store.atoms(word))]
            given = {"cat": store.atom(categories[0])} if categories else {}
            parts.append(self._made("coanchor", words, record.source, node_id=record.text, **given))
        for record, [cell] in self._run.said("equation"):
            [(side, inner)] = (features := store.features(cell)).items()
            side, features = (side, store.features(inner)) if side in ("top", "bot") else ("bot", features)
            parts.append(
                self._made("equation", [self._plain(features)], record.source, type=side, node_id=record.text)
            )
        if "sem" in said:
            arguments = [self._made("args", self._features(store.features(each))) for each in said["sem"][1:]]
            parts.append(
                self._made("sem", [self._made("semclass", arguments, name=self._constant(fields, "sem"))])
            )
        anchor = self._made("anchor", parts, tree_id=f"family[@name={family}]")
        return self._made("lemma", [anchor], name=name, cat=category)
