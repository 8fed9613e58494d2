import pytest

from asptag.grammar.derivation import Decision
from asptag.output.characters import columns
from asptag.output.drawing import Figure, draw
from asptag.output.figures import derived_figure
from asptag.output.layout import arrange
from tests.output.samples import FAILURE, odd, parsed, random_derivations, written

FIGURE = Figure("S", [Figure("NP\n[sg]", [Figure("犬")]), Figure("VP", [Figure("runs")])])


def test_a_tree_that_fits_is_drawn_from_the_top_down():
    assert draw(FIGURE, 80, "utf-8") == [
        "     S",
        "  ┌──┴──┐",
        " NP    VP",
        "[sg]    │",
        "  │     │",
        " 犬   runs",
    ]


def test_a_tree_too_wide_is_indented():
    assert draw(FIGURE, 9, "utf-8") == ["S", "├─ NP  [sg]", "│  └─ 犬", "└─ VP ─ runs"]


@pytest.mark.parametrize("width", [9, 80])
def test_a_terminal_without_unicode_gets_ascii(width):
    text = "\n".join(draw(FIGURE, width, "cp1252"))
    assert text.isascii() and "\\u72ac" in text and "|" in text


def test_xtag_s_greek_is_spelled_out_only_where_it_must_be():
    assert [draw(Figure("αNXN"), 80, name) for name in ("ascii", "cp1253")] == [["alphaNXN"], ["αNXN"]]


def test_wide_characters_take_two_columns_and_accents_none():
    assert [columns(text) for text in ("dog", "犬", "q\u0301", "é")] == [3, 2, 1, 1]


def test_labels_never_touch_and_leaves_keep_their_order():
    for derivation in random_derivations(1, 60):
        root = derived_figure(derivation)
        centres, width = arrange(root, lambda node: len(node.label), 2)
        for row in [*root.levels(), [node for node in root.walk() if not node.children]]:
            end = -2
            for node in row:
                start = centres[node] - len(node.label) // 2
                assert start >= end + 2
                end = start + len(node.label)
            assert end <= width


def test_a_cut_listing_says_how_to_get_the_rest():
    assert "first 1 of 5 derivations; --limit 0" in written("text", parsed("go", count=5))
    assert "--limit" not in written("text", parsed("go"), parsed("go", count=5, ranked=True))


def test_the_deciding_principle_is_named():
    text = written("text", parsed("go", decision=Decision("nodes", 3, 5)))
    assert "Decided by nodes (fewest elementary trees): 3 against the runner-up's 5." in text
    assert "ties" in written("text", parsed("go", decision=Decision(None)))


def test_partial_results_and_failures_are_marked():
    assert "Partial" in written("text", parsed("go", partial=True))
    assert "unknown-word" in written("text", FAILURE)


def test_a_word_cannot_command_the_terminal():
    text = written("text", odd())
    assert "\x1b" not in text and "\\x1b[2J" in text
