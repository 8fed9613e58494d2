"""The values of a running class. They are cheap to copy, and remember where they were written."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from asptag import limits
from asptag.errors import LimitError, Source
from asptag.formats.mg.program import FEATURES, AtomTerm, Term
from asptag.grammar.meaning import TYPE, TypeRule
from asptag.metagrammar.classes import Reason, Remark, clash
from asptag.unification.frames import HIDDEN, TypedGraph, attributes, types_of
from asptag.unification.graph import Content
from asptag.unification.hierarchy import Hierarchy


class Store(TypedGraph):
    """Copies share their structures, so a structure is replaced and never changed in place."""

    def __init__(self, hierarchy: Hierarchy) -> None:
        super().__init__(hierarchy)
        self.origins: list[Source | None] = []
        """For each cell, where its content was written, or else where the variable was first used."""
        self.failure: Reason | None = None

    def __copy__(self) -> Store:
        made = Store(self.hierarchy)
        made._parent, made._content, made.origins = self._parent[:], self._content[:], self.origins[:]
        return made

    def new(self, content: Content, origin: Source | None = None) -> int:
        self._parent.append(cell := len(self._parent))
        self._content.append(content)
        self.origins.append(origin)
        return cell

    _new = new

    def features(self, cell: int | None) -> dict[str, int]:
        """Return the features of a structure, or nothing if the cell holds none."""
        content = None if cell is None else self._content[self.find(cell)]
        return content if isinstance(content, dict) else {}

    def drop(self, cell: int, feature: str) -> None:
        self._content[self.find(cell)] = {k: v for k, v in self.features(cell).items() if k != feature}

    def impose(self, cell: int, term: Term, cells: list[int], feature: str, source: Source) -> bool:
        """Unify a cell with a term, whose variables have these cells."""
        if isinstance(term, int):
            return self.unify(cell, cells[term], feature, source)
        if isinstance(term, AtomTerm) or not isinstance(content := self._content[self.find(cell)], dict):
            return self.unify(cell, self._built(term, cells, source), feature, source)
        for name, inner in term.features:
            if name not in content:
                content = self._content[self.find(cell)] = {
                    **content,
                    name: self._built(inner, cells, term.source),
                }
            elif not self.impose(content[name], inner, cells, name, source):
                return False
            else:
                content = self.features(cell)
        return not self.failure

    def _built(self, term: Term, cells: list[int], source: Source) -> int:
        if isinstance(term, int):
            if not self.origins[cells[term]]:
                self.origins[cells[term]] = source
            return cells[term]
        if isinstance(term, AtomTerm):
            return self.new(*term)
        features: dict[str, int] = {}
        for name, inner in term.features:
            if features.setdefault(name, made := self._built(inner, cells, term.source)) != made:
                self.unify(features[name], made, name, term.source)
        return self.new(features, term.source)

    def unify(self, first: int, second: int, feature: str = "", source: Source | None = None) -> bool:
        """Unify two cells. After a clash, `failure` names the feature and the places of both values."""
        pending, find, content = [(first, second, feature)], self.find, self._content
        while pending:
            a, b, feature = pending.pop()
            if (a := find(a)) == (b := find(b)):
                continue
            kept, lost = content[a], content[b]
            if kept is None:
                if lost is not None or not self.origins[a]:
                    a, b = b, a
            elif isinstance(kept, dict) and isinstance(lost, dict):
                pending += [(kept[name], lost[name], name) for name in lost if name in kept]
                content[a] = {**lost, **kept}
            elif isinstance(kept, frozenset) and isinstance(lost, frozenset) and not kept.isdisjoint(lost):
                a, b = (b, a) if lost < kept else (a, b)
                content[a] = kept & lost
            elif lost is not None:
                values = (Remark(self.spelled(each, 0), self.origins[each]) for each in (a, b))
                reason = clash(feature.strip(), *values)
                meeting = [Remark("they meet here", source)] if source else []
                lines = {each.source and each.source.line for each in reason.remarks}
                remarks = (*reason.remarks, *(r for r in meeting if r.source and r.source.line not in lines))
                self.failure = self.failure or reason._replace(remarks=remarks)
                return False
            self._parent[b] = a
        return not self.failure

    def spelled(self, cell: int, depth: int = 2, tags: Mapping[int, str] = {}) -> str:
        """Return a value as a message or a picture shows it, down to a depth. `tags` names variables."""
        if atoms := self.atoms(cell):
            listed = ",".join(
                sorted(f"!{each.split(HIDDEN)[1]}" if HIDDEN in each else each for each in atoms)
            )
            return f"@{{{listed}}}" if len(atoms) > 1 else listed
        if (content := self.content(cell)) is None:
            return tags.get(self.find(cell), "_")
        if FEATURES in content or not depth:
            return "a node" if FEATURES in content else "a structure"
        said = [(name, self.spelled(inner, depth - 1, tags)) for name, inner in attributes(content).items()]
        return f"[{', '.join([*sorted(types_of(content)), *(f'{k}={v}' for k, v in said if v != '_')])}]"

    # Frames

    def with_frames(
        self, frames: list[int], typed: list[list[int]], reaches: list[tuple[list[int], Source]]
    ) -> Iterator[Store]:
        """Yield a copy with the type constraints applied for each way to meet `>*`. Some may have failed.

        `typed` has the frames whose type is a variable, each with that variable.
        """
        made = self.__copy__()
        made._content = [dict(each) if isinstance(each, dict) else each for each in made._content]
        for frame, variable in typed:
            names = {made.atom(variable)} - {""} or types_of(made.content(variable))
            sharing = (other for other, its in typed if made.find(its) == made.find(variable))
            names = names or {name for other in sharing for name in types_of(made.content(other))}
            made.unify(frame, made.new({TYPE + name: made.new(None) for name in names}))
        made._mark([inner for frame in frames for inner in attributes(made.content(frame)).values()])
        if made.failure or not made.close() or not reaches:
            yield made
            return
        ((upper, lower), source), *rest = reaches
        for number, cell in enumerate(made._ends(upper, ())):
            if number > limits.CLASS_TREES:
                raise LimitError(f"`>*` has more paths than the limit of {limits.CLASS_TREES:,}", source)
            if not made.atoms(cell) and (tried := made.__copy__()).unify(cell, lower, "", source):
                yield from tried.with_frames(frames, [], rest)
        made.failure = Reason("no frame can be reached as `>*` demands", (Remark("it is here", source),))
        yield made

    def _ends(self, cell: int, path: tuple[int, ...]) -> Iterator[int]:
        """Yield the end of each path of attributes that has no cycle. XMG gives a model for each path."""
        if (cell := self.find(cell)) not in path:
            yield cell
            for inner in attributes(self.content(cell)).values():
                yield from self._ends(inner, (*path, cell))

    def below(self, cells: list[int], including: bool) -> dict[int, None]:
        """Return the cells that attributes lead to from these."""
        pending = [self.find(cell) for cell in cells]
        found = dict.fromkeys(pending if including else ())
        for cell in pending:
            new = {self.find(each): None for each in attributes(self.content(cell)).values()}
            pending += [each for each in new if each not in found]
            found |= new
        return found

    def _tolerates(self, cell: int, broken: TypeRule) -> bool:
        types = {name: self.features(cell)[TYPE + name] for name in sorted(types_of(self.content(cell)))}
        places = [Remark(f"it is {name}", self.origins[self.find(each)]) for name, each in types.items()]
        remarks = (*(each for each in places if each.source), Remark("this forbids it", broken.source))
        self.failure = Reason(
            f"no frame can be {' & '.join(self.hierarchy.most_specific(frozenset(types)))}", remarks
        )
        return False
