"""A small grammar, and a treebank for it in which 'with' goes with the verb and 'of' with the noun."""

import random

GRAMMAR = """\
tree transitive: S { NP! VP { V+ NP! } }
tree noun: NP { N+ }
tree on_noun: NP { NP* PP { P+ NP! } }
tree on_verb: VP { VP* PP { P+ NP! } }
"""
NOUNS = ["cats", "dogs", "hats", "owls", "maps", "jars", "bees", "kites"]
VERBS = ["see", "chase", "draw"]
GRAMMAR += "".join(f"word {noun}: noun\n" for noun in NOUNS)
GRAMMAR += "".join(f"word {verb}: transitive\n" for verb in VERBS)
GRAMMAR += "".join(f"word {word}: {tree}\n" for word in ("with", "of") for tree in ("on_noun", "on_verb"))


def sentences(number, seed=0):
    """Each has two phrases after the object, as in 'cats see dogs of hats with owls'."""
    chance = random.Random(seed)
    for _ in range(number):
        a, b, c, d = chance.sample(NOUNS, 4)
        yield [a, chance.choice(VERBS), b, chance.choice(["with", "of"]), c, chance.choice(["with", "of"]), d]


def heads(words):
    """As in Universal Dependencies, where a preposition depends on its noun."""
    return [2, 0, 2, 5, 2 if words[3] == "with" else 3, 7, 2 if words[5] == "with" else 5]


def conllu(rows):
    tags = ["NN", "VB", "NN", "IN", "NN", "IN", "NN"]
    relations = ["nsubj", "root", "obj", "case", "mod", "case", "mod"]
    return "".join(
        "".join(
            f"{i}\t{word}\t_\t{tag}\t_\t_\t{head}\t{relation}\t_\t_\n"
            for i, (word, tag, head, relation) in enumerate(
                zip(words, tags, heads(words), relations, strict=True), 1
            )
        )
        + "\n"
        for words in rows
    )


def tree(words):
    """The derived tree of the reading that is meant."""
    subject, verb, first, near, second, far, third = words
    noun = "(NP (N {}))".format
    middle, last = noun(second), f"(PP (P {far}) {noun(third)})"
    middle = f"(PP (P {near}) {f'(NP {middle} {last})' if far == 'of' else middle})"
    phrase = f"(VP (V {verb}) {f'(NP {noun(first)} {middle})' if near == 'of' else noun(first)})"
    phrase = f"(VP {phrase} {middle})" if near == "with" else phrase
    return f"(S {noun(subject)} {f'(VP {phrase} {last})' if far == 'with' else phrase})"


def bracketed(rows):
    return "".join(f"{tree(words)}\n" for words in rows)
