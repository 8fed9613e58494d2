"""The approximation of Jacquemin (1994): anchor rules on rare words where safe, then pack the rest."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable
from heapq import heapify, heappop, heappush

from asptag.selection.lexicalization.rules import Lexicalization, Problem


class Anchoring:
    """A partial lexicalization.

    A rule is *open* until it is anchored, and a word is *free* until it is closed to further rules. Weights
    here are not multiplied by a word's cost. The cost divides the room that the word has instead.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.anchors = [rule.words[0] if len(rule.words) == 1 else None for rule in problem.rules]
        self.held: Counter[str] = Counter()
        """The weight of the rules that are anchored on each word."""
        self.candidates: dict[str, list[int]] = {}
        """For each free word, the rules that have several potential anchors and include this word."""
        for number, (weight, words) in enumerate(problem.rules):
            if len(words) == 1:
                self.held[words[0]] += weight
            else:
                for word in words:
                    self.candidates.setdefault(word, []).append(number)
        self.reach = {
            word: self.held[word] + sum([problem.rules[number].weight for number in numbers])
            for word, numbers in self.candidates.items()
        }
        """A free word's global weight: what it would hold if it took every open rule that it can."""

    def copy(self) -> Anchoring:
        twin = Anchoring(Problem((), self.problem.frequencies))
        twin.problem, twin.anchors, twin.held = self.problem, self.anchors.copy(), self.held.copy()
        twin.candidates, twin.reach = self.candidates.copy(), self.reach.copy()
        return twin

    def close(self, word: str) -> list[int]:
        """Close a word to further rules, and return the open rules that it could anchor."""
        del self.reach[word]
        return [number for number in self.candidates.pop(word) if self.anchors[number] is None]

    def anchor(self, number: int, word: str) -> list[str]:
        """Anchor a rule, and give the free words whose global weight has fallen."""
        weight, words = self.problem.rules[number]
        self.anchors[number] = word
        self.held[word] += weight
        others = [other for other in words if other in self.reach]
        for other in others:
            self.reach[other] -= weight
        return others

    def open_rules(self) -> list[int]:
        return [number for number, anchor in enumerate(self.anchors) if anchor is None]


def approximate(problem: Problem) -> Lexicalization:
    easy, bound = anchor_easy(problem)
    # Jacquemin raises the threshold by one at a time. With frequencies that would take too long.
    failed, gap = bound - 1, 1
    while (anchors := _anchor_hard(easy.copy(), failed + gap)) is None:
        failed, gap = failed + gap, gap * 2 if failed > bound else 1
    threshold = problem.threshold(anchors)
    while threshold - failed > 1:
        middle = (failed + threshold) // 2
        if (better := _anchor_hard(easy.copy(), middle)) is None:
            failed = middle
        else:
            anchors, threshold = better, problem.threshold(better)
    return Lexicalization(anchors, threshold, bound)


def anchor_easy(problem: Problem) -> tuple[Anchoring, int]:
    """Run step 1, and return the partial lexicalization and a lower bound on the threshold.

    Some optimal lexicalization makes all the choices that this step makes.
    """
    anchoring, cost = Anchoring(problem), problem.cost
    # Of the words that can take all their rules, the rarest goes first: it is least likely to be in a text.
    rank = {word: (cost(word), reach, word) for word, reach in anchoring.reach.items()}
    # Two lower bounds: a word must take the rules that have no other word, and a rule's weight cannot be
    # split between words.
    bound = max((weight * cost(word) for word, weight in anchoring.held.items()), default=0)
    for weight, words in problem.rules:
        if len(words) > 1 and (problem.frequencies or weight > bound):
            bound = max(bound, weight * min(map(cost, words)))
    bound = _even_share(anchoring, bound)
    while True:
        easy = [rank[word] for word, reach in anchoring.reach.items() if reach * cost(word) <= bound]
        heapify(easy)
        while easy:
            if (word := heappop(easy)[-1]) in anchoring.reach:
                for number in anchoring.close(word):
                    for other in anchoring.anchor(number, word):
                        if anchoring.reach[other] * rank[other][0] <= bound:
                            heappush(easy, rank[other])
        raised = _even_share(anchoring, bound)
        if raised == bound and (raised := _densest_share(anchoring.copy(), bound)) == bound:
            return anchoring, bound
        bound = raised


def _even_share(anchoring: Anchoring, least: int) -> int:
    """The lowest threshold, from `least` up, at which the free words have room for all the open rules."""
    problem = anchoring.problem
    total = sum(problem.rules[number].weight for number in anchoring.open_rules())
    total += sum(anchoring.held[word] for word in anchoring.reach)
    return _lowest(problem, anchoring.reach, total, least)


def _lowest(problem: Problem, words: Iterable[str], total: int, least: int) -> int:
    costs = Counter(map(problem.cost, words))

    def enough(threshold: int) -> bool:
        return sum(threshold // cost * many for cost, many in costs.items()) >= total

    return bisect_left(range(max(least, total * min(costs, default=1)) + 1), True, least, key=enough)


def _densest_share(anchoring: Anchoring, bound: int) -> int:
    """Return a higher bound if some group of words lacks room for its rules, although all words have enough.

    The group is sought by removing the word with the most room to spare, again and again.
    """
    rules, cost, reach = anchoring.problem.rules, anchoring.problem.cost, anchoring.reach
    spare = sum(bound // cost(word) - anchoring.held[word] for word in reach)
    spare -= sum(rules[number].weight for number in anchoring.open_rules())
    queue = sorted((weight - bound // cost(word), word) for word, weight in reach.items())
    least, crowded, shed = 0, 0, []
    while queue:
        excess, word = heappop(queue)
        if word in reach:
            shed.append(word)
            for other in {o for number in anchoring.close(word) for o in anchoring.anchor(number, word)}:
                heappush(queue, (reach[other] - bound // cost(other), other))
            if (spare := spare + excess) < least:
                least, crowded = spare, len(shed)
    room = sum(bound // cost(word) for word in shed[crowded:])
    return _lowest(anchoring.problem, shed[crowded:], room - least, bound)


def _anchor_hard(anchoring: Anchoring, threshold: int) -> list[str] | None:
    """Step 2: fill each word in turn, the one with the least global weight first. None if that fails."""
    rules, cost, reach = anchoring.problem.rules, anchoring.problem.cost, anchoring.reach
    queue = [(weight * cost(word), word) for word, weight in reach.items()]
    heapify(queue)
    borne: dict[str, list[int]] = {word: [] for word in reach}

    def urgency(number: int) -> float:
        """Return the load on the rule's least loaded other word. The higher, the more urgent the rule."""
        others = [reach[word] * cost(word) for word in rules[number].words if word in reach]
        return min(others, default=float("inf"))

    while queue:
        if (word := heappop(queue)[1]) not in reach:
            continue
        room, lightened = threshold // cost(word), set()
        for number in sorted(anchoring.close(word), key=urgency, reverse=True):
            if anchoring.held[word] + rules[number].weight <= room:
                lightened.update(anchoring.anchor(number, word))
                borne[word].append(number)
        for other in lightened:
            heappush(queue, (reach[other] * cost(other), other))
    if not all(_make_room(anchoring, borne, number, threshold) for number in anchoring.open_rules()):
        return None
    return [anchor for anchor in anchoring.anchors if anchor is not None]


def _make_room(anchoring: Anchoring, borne: dict[str, list[int]], homeless: int, threshold: int) -> bool:
    """Place a rule by moving another out of its way, and so on until one fits. Return whether that worked.

    Jacquemin (1994) gives the threshold up at this point.
    """
    rules, held, cost = anchoring.problem.rules, anchoring.held, anchoring.problem.cost
    moves: dict[int, dict[str, int]] = {homeless: {}}
    """For each ousted rule, the rules that must move before it, by the words that they move to."""
    queue = [(rules[homeless].weight, 0, homeless)]
    while queue:
        weight, length, number = heappop(queue)
        for word in rules[number].words:
            if word in moves[number]:
                continue
            chain, excess = {**moves[number], word: number}, held[word] + weight - threshold // cost(word)
            if excess <= 0:
                for target, moved in chain.items():
                    if (source := anchoring.anchors[moved]) is not None:
                        held[source] -= rules[moved].weight
                        borne[source].remove(moved)
                    anchoring.anchor(moved, target)
                    borne[target].append(moved)
                return True
            for other in borne[word]:
                if other not in moves and rules[other].weight >= excess:
                    moves[other] = chain
                    heappush(queue, (rules[other].weight, length + 1, other))
    return False
