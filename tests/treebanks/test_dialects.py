"""Treebanks whose dialect could lose words."""

import pytest


def row(*fields):
    return "\t".join([*fields, *"_" * (10 - len(fields))]) + "\n"


@pytest.mark.parametrize(
    "text, words",
    [
        (row("0.1", "x") + row("1", "Mary") + row("2", "smiles"), "Mary smiles"),
        ("# global.columns = LEMMA FORM\nMary\tMary\nsmile\tsmiles\n", "Mary smiles"),
        (
            row("1", "Mary") + row("2-3", "won't") + row("2", "wo") + row("3", "n't") + row("4", "go"),
            "Mary won't go",
        ),
        ("(S (NP some students) (VP sang songs))\n", "some students sang songs"),
    ],
)
def test_the_words_that_were_written_are_parsed(cli, text, words):
    assert cli("count", "-i", "-", stdin=text) == (0, f"1\t{words}\n", "")


def test_a_guess_that_drops_lemmas_is_announced_once(cli):
    run = cli("count", "-i", "-", stdin="(S (n dogs dog) (v bark bark))\n" * 2)
    assert run.out == "1\tdogs bark\n" * 2 and run.err.count("the lemmas are left out") == 1
