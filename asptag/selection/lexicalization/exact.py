"""The optimal lexicalization, by clingo: lower the threshold until no lexicalization is within it."""

from __future__ import annotations

from time import monotonic

import clingo

from asptag import resources
from asptag.selection.lexicalization.approximation import Anchoring, anchor_easy
from asptag.selection.lexicalization.rules import Lexicalization, Problem


def optimize(problem: Problem, best: Lexicalization, seconds: float) -> Lexicalization:
    """Improve on `best`. The result's threshold equals its bound unless the time ran out."""
    deadline = monotonic() + seconds
    if best.threshold == best.bound:
        return best
    easy, _ = anchor_easy(problem)
    try:
        while best.bound < best.threshold:
            # Frequencies make thresholds large, so then the search halves the gap instead of counting down.
            trial = (best.bound + best.threshold - 1) // 2 if problem.frequencies else best.threshold - 1
            if (anchors := _within(easy, trial, deadline)) is None:
                best = best._replace(bound=trial + 1)
            else:
                best = Lexicalization(anchors, problem.threshold(anchors), best.bound)
    except TimeoutError:
        pass
    return best


def _within(easy: Anchoring, threshold: int, deadline: float) -> list[str] | None:
    """Anchor the rules that step 1 left open, and return all anchors, or None if the threshold is too low."""
    if monotonic() >= deadline:
        raise TimeoutError
    problem, words = easy.problem, list(easy.reach)
    facts = [f"rule({number},{problem.rules[number].weight})." for number in easy.open_rules()]
    for number, word in enumerate(words):
        facts.append(
            f"room({number},{min(threshold // problem.cost(word), easy.reach[word]) - easy.held[word]})."
        )
        facts += [f"has({rule},{number})." for rule in easy.candidates[word] if easy.anchors[rule] is None]
    control = clingo.Control(["--warn=none"])
    control.add("\n".join([resources.encoding("lexicalization"), *facts]))
    control.ground()
    anchors = [anchor or "" for anchor in easy.anchors]

    def keep(model: clingo.Model) -> None:
        for atom in model.symbols(shown=True):
            anchors[atom.arguments[0].number] = words[atom.arguments[1].number]

    with control.solve(on_model=keep, async_=True) as search:
        if not search.wait(max(0, deadline - monotonic())):
            search.cancel()
            raise TimeoutError
        return anchors if search.get().satisfiable else None
