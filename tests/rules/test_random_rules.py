"""Random files with every kind of statement: folding, --no-fold and plain clingo must all agree."""

import os
import random
from collections import Counter

import clingo
import pytest
from clingo import ast

import asptag
from asptag.rules import firing, syntax, vocabulary
from asptag.rules.preferences import preferences
from tests.solve.test_properties import NAMES, ambiguous, facts

CASES = range(int(os.environ.get("ASPTAG_SEEDS", "100")))
LEVELS = ("0", "5", "-1", "50", "98", "99", "100", "100", "101", "N+98")
PREFERRED_LEVELS = ("0", "2", "2", "top")
COMMENTS = (
    "% :- root(_). #minimize #maximize",
    '%* #const figure_scale = -7. %* #include "x". *% :- root(_). *%',
    "% #script (python) café",
    "%*\n:~ elementary(T). [5@100, T]\n*%",
)
REFUSED = (
    "#script (python)\nraise SystemExit\n#end.",
    "#script (lua) os.exit() #end.",
    '#include "other.lp".',
    "#include <incmode>.",
    "#program later(t).",
    "#theory t { e { + : 1, binary, left }; &a/0 : e, {=}, e, any }.",
    "&sum { 1 + T : root(T) } = 2.",
    ":- root(T), not &a { [T, 1]; f(T) }.",
    "called(@f(1)).",
    "#external open(T) : elementary(T). [free]",
)
EVERYTHING = "".join(
    f"used :- {name}({', '.join('_' * arity)})."
    for name, arity in sorted(vocabulary.OFFERED | vocabulary.LATER)
)


class Writer:
    """Writes statements about the trees T and P, which also bind the number N."""

    def __init__(self, rng, listed, only_ranks=False):
        self.rng, self.definitions, self.only_ranks = rng, [], only_ranks
        self.levels = PREFERRED_LEVELS if only_ranks else (*LEVELS, "top")
        self.atoms = sorted({atom for derivation in listed for atom in facts(derivation)}, key=repr)

    def name(self, predicate, place):
        names = [atom[place] for atom in self.atoms if atom[0] == predicate] or ["none"]
        return f'"{self.rng.choice(names)}"'

    def quality(self, tree):
        rng = self.rng
        return rng.choice(
            [
                *(f"{name}({tree}, {self.name(name, 2)})" for name in ("tree", "tree", "family", "word")),
                f"{rng.choice(('initial', 'auxiliary', 'root'))}({tree})",
                f'category({tree}, "{rng.choice("AX")}")',
                f'feature({tree}, "{rng.choice(("f", "g", "agr.num"))}", _)',
                f"depth({tree}, {rng.randint(1, 3)})",
                f"parent(_, {tree})",
                f"attach({tree}, _, {rng.choice(('substitution', 'adjunction', 'sister'))}, _)",
                f"attach({tree}, _, _, {self.name('attach', 4)})",
                f"depends({tree}, {rng.randint(0, 3)})",
                f"constituent({self.name('constituent', 1)}, {tree}, _)",
                f"depends({tree}, (1; {rng.randint(2, 4)}))",
                f"depends({tree}, 0; {tree}, {rng.randint(1, 3)})",
                f"depends({tree}; {tree}, {rng.randint(1, 3)}; {tree}, 1, 1)",
                f"depends({tree}, 1..few)",
                f"{rng.choice(('1', '2'))} {{ parent(Child, {tree}) }}",
                f"#sum {{ W, Child : parent(Child, {tree}), weight(Child, W); -1 : root({tree}) }} >= 0",
                f"#min {{ Word : depends(Word, {tree}) }} < few",
                f"1 < #max {{ Word : lead(Word, {tree}); Word : depends(Word, {tree}) }} < 4",
                f"#sum+ {{ Word - 2 : depends(Word, {tree}) }} != 1",
                f"initial(Child) : parent(Child, {tree})",
            ]
        )

    def own(self, tree):
        """Define a predicate in one of the ways that clingo has, and return an atom of it."""
        rng, p = self.rng, f"own{len(self.definitions)}"
        self.definitions.append("")
        q, few = f"{p}x", f"word(T, _), T <= few, {self.simple('T')}"
        some = f"elementary(T); {self.quality('T')}"
        if rng.random() < 0.45:
            self.definitions += [f"{p}(T) :- {self.body(nested=True)}." for _ in range(rng.randint(1, 2))]
            return f"{p}({tree})"
        harmless = [
            [f"{p}(T) :- {some}.", f"{p}(T) :- parent(T, P), {p}(P)."],
            [f"{p}(1; 3..4)."],
            [f"{p}(1).", f"{p}(T + 2) :- {p}(T), word(T, _)."],
            [f"{{ {p}(T) : {few} }}."],
            [f"#count {{ T : {p}(T) : {few} }}."],
            [f"#external {p}(1..2). [{rng.choice(('true', 'false', 'free'))}]"],
            [f"#external {p}(T) : elementary(T).", f"{p}(T) :- {some}."],
            [f"#defined {p}/1."],
        ]
        rejecting = [
            [f"{rng.choice(('', '1'))} {{ {p}(T) : elementary(T), {self.simple('T')} }} 1."],
            [f"1 {{ {p}(T); {q}(T) }} 1 :- root(T).", f"1 {{ {p}(1); {q}(2) }} 1 :- {self.simple('1')}."],
            [f"{p}(T) :- {few}, not {q}(T).", f"{q}(T) :- {few}, not {p}(T)."],
            [f"{p}(T) :- elementary(T), not {p}(P) : parent(T, P)."],
            [f"{p}(T) :- elementary(T), #count {{ C : parent(C, T), {p}(C) }} != 1."],
            [f"#count {{ T : {p}(T) : elementary(T), {self.simple('T')} }} = 1."],
            [f"2 <= #sum {{ T, a : {p}(T) : {few}; 1 : not {q}(1) }} <= 3."],
            [f"#{rng.choice(('min', 'max'))} {{ T : {p}(T) : {few} }} = 2 :- {self.simple('1')}."],
            [f"{p}(T); {q}(T) :- {few}."],
            [f"{p}(T) : elementary(T), {self.simple('T')}; not root(1)."],
            [f"{p}(T) | {q}(T) :- root(T).", f"{p}(T) :- {q}(T).", f"{q}(T) :- {p}(T), {self.simple('T')}."],
            [f"{p}(T) :- {some}.", f"-{p}(T) :- {few}, root(T)."],
            [f"-{q}(T; 1) :- {some}.", f"{p}(T) :- elementary(T), not -{q}(T)."],
        ]
        self.definitions += rng.choice(harmless + rejecting * (not self.only_ranks))
        return f"{p}({tree})"

    def simple(self, tree):
        """A quality that can stand in a condition."""
        while ":" in (atom := self.quality(tree)) or "{" in atom:
            pass
        return atom

    def body(self, nested=False):
        rng = self.rng
        start = rng.choice(
            [
                "elementary(T), N = 1",
                "weight(T, N)",
                "depth(T, N)",
                f"depth(T, N), N > {rng.randint(1, 2)}",
                "parent(T, P), N = 2",
                "parent(T, P), N = (1; few), 0 < N < 9",
                "word(T, _), N = 1..2, T \\ N = 0, #true",
                "parent(T, P), depth(P, N)",
                "depends(T, P), N = |T - P|",
                "lead(P, T), N = P / T",
                f"constituent({self.name('constituent', 1)}, T, P), N = P - T",
                "constituent(_, T, P, Node), N = P",
                f"elementary(T), elementary(P), word(P, _), word(T, _), T < P, {self.simple('P')}, N = 1",
                f"root(T), N = #count {{ P : elementary(P), {self.simple('P')} }}, N > 0, P = T",
            ]
        )
        literals = [start]
        for _ in range(rng.choice((0, 1, 1, 2))):
            tree = rng.choice("TP" if "P" in start else "T")
            atom = self.own(tree) if rng.random() < (0.1 if nested else 0.45) else self.quality(tree)
            literals.append(rng.choice(("", "", "not ", "not not ")) + atom)
        self.literals = literals
        return "; ".join(literals)

    def cost(self):
        rng, body = self.rng, self.body()
        if rng.random() < 0.2:  # This is often a plain sum.
            body = rng.choice(("weight(T, N)", "depth(T, N), initial(T)", "constituent(_, T, N, Node)"))
        terms = rng.choice(
            ("", ", T", ", T", ", T, N", ", N", ", (T; 0)", ", Node" if "Node" in body else ", T")
        )
        weight = rng.choice(("1", "1", "-2", "N", "-N", "N * N", "2 * (N - few)", "(N)", "|1 - N|"))
        own = f"{weight}@{rng.choice(self.levels)}{terms}"
        if any(sign in body for sign in ":{") or rng.random() < 0.5:
            return f":~ {body}. [{own}]"
        condition = ", ".join(self.literals) if body == "; ".join(self.literals) else body
        more = rng.choice(("", "", f"; 1@{rng.choice(self.levels[:3])}, T : auxiliary(T)"))
        keyword = rng.choice(("minimize", "maximize", "minimise", "maximise"))
        return f"#{keyword} {{ {own} : {condition}{more} }}."

    def statement(self):
        rng, kind = self.rng, self.rng.random()
        if kind < 0.5 or self.only_ranks:
            return self.cost()
        body, name = self.body(), f"some{len(self.definitions)}"
        if kind < 0.6:
            self.definitions.append(f"{name} :- {body}.")
            return rng.choice((f":- not {name}.", f":~ not {name}. [2@{rng.choice(LEVELS[:-1])}]"))
        if kind < 0.68:
            # clasp, which is the oracle here, can miss a cycle if these conditions stand in #edge itself.
            return f"arc(T, P) :- parent(T, P). arc(T, few; 1, T) :- {body}. #edge (T, P) : arc(T, P)."
        head = rng.choice(("", "", "", "#false", "not initial(T)", "not not initial(T)", "N < 2"))
        return f"{head} :- {body}; {self.quality('T')}."

    def aside(self):
        """Something that changes no answer set."""
        shows = ("#show.", "#show root/1.", "#show seen(T) : root(T).", "#show -own0/1.")
        projections = ("#project root/1.", "#project initial(T) : root(T).")
        others = (
            "#heuristic initial(T) : elementary(T). [1@2, true]",
            "#program base.",
            "#defined unused/3.",
        )
        return self.rng.choice((*COMMENTS, *shows, *projections, *others))

    def text(self):
        rng = self.rng
        statements = [self.statement() for _ in range(rng.randint(2, 4))]
        constants = [f"#const few = {rng.choice(('2', '3', 'top - 98'))}.", "#const top = 100."]
        lines = [
            *constants,
            *self.definitions,
            *statements,
            *(self.aside() for _ in range(rng.randint(0, 3))),
        ]
        return "\n".join(rng.sample(lines, len(lines)))


def by_clingo(forest, text, prefer):
    """Each derivation's least costs, in order, from plain clingo on the text exactly as it was written."""
    control = clingo.Control(["0", "--opt-mode=enum", "--warn=none"], logger=lambda code, message: None)
    control.add(forest.where(EVERYTHING).program(prefer))
    control.add(text)
    control.ground([("base", [])])
    edges = [atom.literal for atom in control.symbolic_atoms.by_signature("take", 1) if not atom.is_fact]
    least, levels = {}, []
    with control.solve(yield_=True) as models:
        for model in models:
            taken = frozenset(filter(model.is_true, filter(None, edges)))
            least[taken], levels = min(least.get(taken, model.cost), model.cost), model.priority
    return [nonzero(dict(zip(levels, cost, strict=True))) for cost in sorted(least.values())]


def nonzero(costs):
    return {level: cost for level, cost in costs.items() if cost}


def order(forest, prefer, wanted):
    """Each derivation's costs, from the best on, and which derivation has which."""
    ranked = list(forest.answers.ranked(preferences(prefer), wanted)) if forest else []
    figures = {each.number: (nonzero(each.costs), each.derivation.cost) for each in ranked}
    assert len(figures) == len(ranked)
    return [nonzero(each.costs) for each in ranked], figures


def drawn(case):
    forest, listed = ambiguous(case % max(15, len(CASES) // 8))
    return forest, ambiguous(case % max(15, len(CASES) // 8), False)[0], listed, random.Random(case)


@pytest.mark.parametrize("case", CASES)
def test_count_optimum_ties_and_order_are_those_of_the_solver_alone(case, monkeypatch):
    forest, unfolded, listed, rng = drawn(case)
    if case % 4 == 3:  # Folds are given up half way, as they are on a large forest.
        monkeypatch.setattr(firing, "STATES", rng.randint(1, 2))
    text, prefer = Writer(rng, listed).text(), rng.choice([NAMES[:3], [], rng.sample(NAMES, 2)])
    rules = asptag.Rules(text)
    steered, oracle = forest.where(rules), unfolded.where(rules)
    expected, figures = order(oracle, prefer, 1)
    assert steered.count() == oracle.count() == len(expected), text
    assert expected == by_clingo(forest, text, prefer), text
    if expected:
        assert order(steered, prefer, rng.choice((1, len(expected)))) == (expected, figures), text
        assert len(list(steered.ties(prefer))) == expected.count(expected[0]), text
        assert steered.survivors(prefer)[-1] == (expected.count(expected[0]) if prefer else len(expected))


@pytest.mark.parametrize("case", CASES[: len(CASES) // 5])
def test_a_random_preference_ranks_as_it_does_for_the_solver_alone(case, tmp_path):
    forest, unfolded, listed, rng = drawn(case)
    (path := tmp_path / "own.lp").write_text(text := Writer(rng, listed, only_ranks=True).text(), "utf-8")
    prefer = rng.sample([path, rng.choice(NAMES)], 2)
    assert order(forest, prefer, 1) == order(unfolded, prefer, 1), text


@pytest.mark.parametrize("statement", REFUSED)
def test_what_cannot_be_used_is_refused_at_its_line_among_other_statements(statement):
    forest, unfolded, listed, rng = drawn(REFUSED.index(statement))
    text = Writer(rng, listed).text()
    for each in (forest, unfolded):
        with pytest.raises(asptag.RuleError) as caught:
            each.where(f"{text}\n{statement}\n:- root(9).").count()
        assert caught.value.source.line == text.count("\n") + 2


def test_the_random_files_have_every_kind_of_node_and_go_both_ways():
    verdicts, statements = Counter(), []
    for case in range(100):
        forest, listed = ambiguous(case % 15)
        ast.parse_string(text := Writer(random.Random(case), listed).text(), statements.append)
        verdicts.update("solver" in line for line in (forest.where(text).locality() if case < 15 else ()))
    for text in REFUSED:
        ast.parse_string("" if "#include" in text else text, statements.append)
    kinds = {node.ast_type for statement in statements for node in syntax.walk(statement)}
    assert kinds == set(ast.ASTType)
    assert min(verdicts[True], verdicts[False]) >= 5
