"""Writing a sentence's facts, and having the grounder evaluate the chart over them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from time import perf_counter

import clingo

from asptag import collector, limits, resources, terms
from asptag.chart import packed
from asptag.chart.packed import NO_TREE, Packed
from asptag.chart.plans import Chain, Plan, Planner
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.selection.selector import fixed_word
from asptag.selection.tokens import Token
from asptag.selection.wordless import cycle_error, wordless_cycle
from asptag.terms import Term
from asptag.timing import Stopwatch
from asptag.unification.features import FeatureStates

_Start = tuple[Term, int, int]
"""A Todo, and the span from which it starts."""


@dataclass(eq=False)
class Chart:
    """One sentence's program. With `features` None, feature structures are ignored and no tree is merged."""

    grammar: Grammar
    planner: Planner
    features: FeatureStates | None
    tokens: Sequence[Token]
    selected: Sequence[Anchored]
    start: Sequence[str]
    clock: Stopwatch
    unpinned: Sequence[Anchored] = ()
    """Trees that are also tried at every word, whether or not the word selects them."""

    def __post_init__(self) -> None:
        self._trees: dict[_Start, list[Anchored]] = {}
        self._planned: dict[Anchored, Plan] = {}
        self._branches: dict[_Start, Chain] = {}
        self._sentences: dict[_Start, list[str]] = {}
        self._begun: list[Anchored] = []
        self._plans: list[Plan] = []
        # An unpinned tree may reach a parse and then be refused by @begin, which only features.lp allows for.
        self._exact = self.features is not None and bool(self.unpinned or self.features.needed(self.selected))
        wordless = [anchored.tree for anchored in self.selected if not anchored.position]
        self._cycle = wordless_cycle(wordless) if self._exact else []
        self._unified = 0
        self._needed: set[str] = set()
        self.facts = self._facts()

    def _facts(self) -> list[Term]:
        planner, length = self.planner, len(self.tokens)
        plans: dict[Plan, None] = {}
        for anchored in self.selected:
            if plan := planner.plan(anchored):
                plans[plan], self._planned[anchored] = None, plan
                for start, end in self._spans(anchored.position or None):
                    self._trees.setdefault((plan.todo, start, end), []).append(anchored)
        for anchored in self.unpinned:
            if plan := planner.plan(anchored):
                plans[plan] = None
                for position in range(1, length + 1):
                    self._trees.setdefault((plan.todo, position - 1, position), [])

        states: dict[Term, None] = {}
        words: set[int | str] = set()
        branches: dict[Term, Chain] = {}
        for plan in plans:
            states.update(dict.fromkeys(plan.states))
            words |= plan.words
            self._needed |= plan.encodings
            for branch in plan.branches:
                branches[branch.todo] = branch
        for branch in branches.values():
            for start, end in self._spans(branch.origin):
                self._branches[branch.todo, start, end] = branch
        for category in self.start:
            todo, state = planner.sentence(category)
            self._sentences.setdefault((todo, 0, 0), []).append(category)
            states[state] = None

        function, number = terms.function, terms.number
        facts = [function(b"length", number(length))]
        for todo, start, end in (*self._sentences, *self._trees, *self._branches):
            facts.append(function(b"anchor", todo, number(start), number(end)))
        for word in sorted(words):
            facts += [
                function(b"token", planner.word(word), number(i), number(j)) for i, j in self._spans(word)
            ]
        return facts + planner.automata.facts(states, dict.fromkeys(plan.label for plan in plans))

    def _spans(self, origin: int | str | None) -> list[tuple[int, int]]:
        if origin is None:
            return [(i, i) for i in range(len(self.tokens) + 1)]
        if isinstance(origin, int):
            return [(origin - 1, origin)] if origin > 0 else [(i, i + 1) for i in range(len(self.tokens))]
        word = fixed_word(self.grammar, origin)
        return [(i, i + 1) for i, token in enumerate(self.tokens) if token.fixed == word]

    @property
    def encodings(self) -> list[str]:
        """The files that make the forest. An idle one would still cost time, so it is left out."""
        features = "features" if self._exact else "featureless"
        return ["chart", "anchors", "substitution", "sites", *sorted(self._needed), features]

    def answers(self) -> list[Term]:
        """Return Python's answers to the encodings' questions, as facts of begins/3 and unified/4."""
        answers: dict[Term, None] = {}
        for node, operation, host, guest in self._links:
            if terms.name(operation) == "start":
                item, state = terms.arguments(node) if self._exact else (node, terms.number(0))
                answers[terms.function(b"begins", item, *terms.arguments(operation), state)] = None
            elif self._exact:
                (_, state), (_, first), (_, second) = terms.each_arguments([node, host, guest])
                answers[terms.function(b"unified", operation, first, second, state)] = None
        return list(answers)

    @cached_property
    def control(self) -> clingo.Control:
        """The ground program."""
        # featureless.lp would only copy the links, which takes a third of the grounder's time. See `_links`.
        names = [name for name in self.encodings if name != "featureless"]
        functions: dict[str, Callable[..., Sequence[Term]]] = {"begin": self._begin}
        if self.features and self._exact:
            functions["unify"] = partial(self._unify, self.features)
            if quick := self.features.quick:
                names.append("quick-check")
                functions["quick_begin"] = partial(self._quick_begin, quick)
                functions["quick_unify"] = partial(self._unify, quick)
        control = clingo.Control(["--warn=none"])
        # Without a #show statement, clingo would spell out every atom of the chart.
        control.add("\n".join([*map(resources.encoding, names), "#show."]))
        terms.add_facts(control, self.facts)
        terms.ground(control, "base", functions)
        return control

    @cached_property
    def _links(self) -> list[list[Term]]:
        """The arguments of packed/4. Where features play no part, a node is a bare item, with no state."""
        if self._exact:
            return list(terms.each_arguments(terms.atoms(self.control, "packed", 4)))
        start, starts, others = terms.constant("start"), list[list[Term]](), []
        for link in terms.each_arguments(terms.atoms(self.control, "used", 4)):
            if link[1] == start:
                trees = (terms.function(b"start", terms.number(tree)) for tree, _ in self._begun_as(link[0]))
                starts += [[link[0], tree, *link[2:]] for tree in trees]
            else:
                others.append(link)
        return starts + others

    @cached_property
    def forest(self) -> Packed:
        """The sentence's derivations. A subclass may keep only some of those of `syntactic`."""
        return self.syntactic

    @cached_property
    def syntactic(self) -> Packed:
        """The forest as the grounder leaves it."""
        with self.clock("ground"), collector.paused():
            zero = terms.number(0)
            parts = (terms.constant("sentence"), zero, terms.number(len(self.tokens)), terms.constant("none"))
            goal = terms.function(b"", *parts)
            return packed.read(self._links, goal, self._exact, self._begun, self._plans, self.planner)

    def items(self) -> int:
        """Return the size of the chart, features aside."""
        return len(terms.atoms(self.control, "item", 4))

    def _begin(self, item: Term) -> Sequence[Term]:
        """@begin of features.lp."""
        return [terms.function(b"", *map(terms.number, begun)) for begun in self._begun_as(item)]

    def _begun_as(self, item: Term) -> list[tuple[int, int]]:
        """Number the trees that start as this item. Return each one's number and state."""
        with self.clock("unify"):
            begun = []
            viable = self._starts(self.features if self._exact else None, item)
            for anchored in self._distinct([anchored for anchored in viable if anchored]):
                begun.append((len(self._begun), viable[anchored]))
                self._begun.append(anchored)
                self._plans.append(self._planned[anchored])
            if None in viable:
                begun.append((NO_TREE, viable[None]))
            return begun

    def _distinct(self, trees: list[Anchored]) -> list[Anchored]:
        return self.features.anchorer.merge(trees) if self.features and len(trees) > 1 else trees

    def _quick_begin(self, quick: FeatureStates, item: Term) -> Sequence[Term]:
        """@quick_begin of quick-check.lp."""
        return [terms.number(state) for state in self._starts(quick, item).values()]

    def _starts(self, features: FeatureStates | None, item: Term) -> dict[Anchored | None, int]:
        """Return the state of each tree that starts as this item. None stands for a branch or a sentence."""
        todo, first, last, _ = terms.arguments(item)
        start = (todo, terms.value(first), terms.value(last))
        states: dict[Anchored | None, int | None]
        if start in self._branches:
            states = {None: features.branch(self._branches[start].ports) if features else 0}
        elif start in self._sentences:
            states = {None: features.sentence(self._sentences[start]) if features else 0}
        else:
            states = {
                a: features.tree(a, self._planned[a].ports) if features else 0 for a in self._trees[start]
            }
        return {anchored: state for anchored, state in states.items() if state is not None}

    def _unify(self, features: FeatureStates, *question: Term) -> Sequence[Term]:
        """@unify of features.lp, and @quick_unify of quick-check.lp."""
        answer = features.answers.get(question)
        if answer is None:
            began, (operation, host, guest) = perf_counter(), question
            state = features.unifier.apply(terms.name(operation), terms.value(host), terms.value(guest))
            if self._cycle:
                self._watch_growth(features.unifier.size(state or 0))
            answer = features.answers[question] = () if state is None else (terms.number(state),)
            self.clock.charge("unify", perf_counter() - began)
        return answer

    def _watch_growth(self, size: int) -> None:
        # Features may break a cycle; but if they grow each time round, the grounder would never end.
        self._unified += 1
        if self._unified > limits.WORDLESS_STATES or size > limits.WORDLESS_GROWTH * (len(self.tokens) + 10):
            raise cycle_error(self._cycle)
