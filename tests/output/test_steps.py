"""A derivation step by step, and the features that pictures show."""

import subprocess
from xml.etree.ElementTree import fromstring

from asptag.output.figures import absent_features, derived_figure
from asptag.output.meaning import named_lines
from asptag.output.result import Style
from asptag.output.steps import DerivationSteps
from tests.output.samples import ODD_WORDS, chain, parsed, program, random_derivations, result_of, written


def steps(sentence, *features):
    return list(DerivationSteps(parsed(sentence).derivations[0], features))


def brackets(node):
    label = f"[{node.label}]" if node.site else f"<{node.label}>" if node.new else node.label
    return f"({label} {' '.join(map(brackets, node.children))})" if node.children else label


def matrices(figure, label):
    found = (node for node in figure.walk() if node.label == label)
    return [" ".join(" ".join(named_lines(node.matrices, "ascii")).split()) for node in found]


def test_the_elementary_trees_come_with_their_words_and_each_operation_marks_its_site():
    first, *others = steps("John can sleep")
    assert [(figure.caption, brackets(figure)) for figure in first.figures] == [
        ("intransitive", "(S NP↓ (VP (V sleep)))"),
        ("name", "(NP John)"),
        ("modal", "(VP (V can) VP*)"),
    ]
    assert [(title, brackets(figure)) for title, (figure,) in others] == [
        (
            "Step 1. Substitute name[John] at NP (1) of intransitive[sleep]",
            "(S ([NP] <John>) (VP (V sleep)))",
        ),
        (
            "Step 2. Adjoin modal[can] at VP (2) of intransitive[sleep]",
            "(S (NP John) ([VP] (<V> <can>) ([VP] (V sleep))))",
        ),
    ]


def test_a_sister_joins_its_site_without_splitting_it():
    title, (figure,) = steps("the old man sleeps")[-1]
    assert "as a sister under NP (0) of noun[man]" in title
    assert brackets(figure) == "(S ([NP] (D the) (<A> <old>) (N man)) (VP (V sleeps)))"


def test_every_step_adds_one_tree_and_the_last_leaves_the_derived_tree():
    for derivation in random_derivations(5, 40):
        first, *others = DerivationSteps(derivation)
        assert len(first.figures) == len(others) + 1 == derivation.tree.nodes
        assert all(1 <= sum(node.site for node in step.figures[0].walk()) <= 2 for step in others)
        if others:
            shapes = [
                [(node.label, len(node.children)) for node in figure.walk()]
                for figure in (others[-1].figures[0], derived_figure(derivation))
            ]
            assert shapes[0] == shapes[1]


def test_adjunction_parts_a_top_from_its_bottom_until_the_last_step():
    *_, before, adjoined, last = (step.figures[0] for step in steps("John can sleep", "mode"))
    assert matrices(before, "VP") == ["t [mode [1]] b [mode [2]]"]
    assert matrices(adjoined, "VP") == ["t [mode [1]] b [mode ind]", "t [mode base] b [mode [2]]"]
    assert matrices(last, "VP") == ["[mode ind]", "[mode base]"]


def test_a_feature_is_found_at_any_depth_and_a_misspelt_one_is_named():
    derivation = parsed("John sleeps").derivations[0]
    for name in ("num", "agr", "agr.num"):
        assert matrices(derived_figure(derivation, [name]), "NP")[0].endswith("[num sg]]")
    assert matrices(derived_figure(derivation, ["case"]), "NP") == ["[case nom]"]
    assert absent_features(derivation, ["num", "agr.num", "all"]) == []
    assert absent_features(derivation, ["nmu"]) == [
        "No node has the feature nmu. Those here are agr, case, mode, num."
    ]


def test_a_structure_that_contains_itself_ends_at_its_tag():
    (shown,) = matrices(steps("loop", "all")[-1].figures[0], "S")
    assert shown.count("[1]") == 2 and "end no" in shown


def test_a_narrow_terminal_keeps_the_matrices(monkeypatch):
    monkeypatch.setenv("COLUMNS", "30")
    text = written("text", parsed("John can sleep", style=Style(True, ("mode",))))
    assert "└─ [VP]" in text and "t [mode  base]" in text


def test_pictures_of_steps_keep_odd_words_as_text(tmp_path):
    style = Style(True, ("all",))
    results = (
        parsed("John can sleep", style=style),
        result_of([chain([" ".join(ODD_WORDS[:9]), "x"])], style=style),
    )
    assert "Step 2. Adjoin modal[can]" in "".join(fromstring(written("svg", *results).encode()).itertext())
    (tmp_path / "a.tex").write_text(written("latex", *results), "utf-8")
    command = [program("pdflatex"), "-interaction=nonstopmode", "-no-shell-escape", "a.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0 and "(9 pages" in run.stdout, run.stdout
