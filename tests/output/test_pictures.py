"""DOT, LaTeX and SVG, each read by the program that it is for."""

import subprocess
from dataclasses import replace
from itertools import pairwise
from xml.etree.ElementTree import fromstring

from asptag.output import svg
from asptag.output.characters import visible
from tests.output.samples import (
    AMBIGUOUS,
    FAILURE,
    ODD_WORDS,
    chain,
    odd,
    parsed,
    program,
    result_of,
    written,
)

SVG = "{http://www.w3.org/2000/svg}"


def texts(picture):
    return [(text.text or "").replace("\xa0", " ") for text in fromstring(picture).iter(f"{SVG}text")]


def corpus():
    return parsed(AMBIGUOUS), FAILURE, replace(odd(), number=3)


def test_graphviz_draws_a_corpus_as_one_graph():
    source = written("dot", *corpus()).encode()
    run = subprocess.run([program("dot"), "-Tsvg"], input=source, capture_output=True, check=True)
    found = texts(run.stdout)
    assert set(found) >= {*map(visible, ODD_WORDS), "np_pp", "vp_pp", "adjoin 2", "zzz <b>"}
    assert found.count("telescope") == 4
    places = sorted((float(text.get("x")), text.text) for text in fromstring(run.stdout).iter(f"{SVG}text"))
    assert [text[:12] for _, text in places if text.startswith("Derivation")][:2] == [
        "Derivation 1",
        "Derivation 2",
    ]


def test_pdflatex_gives_a_page_for_each_derivation_and_failure(tmp_path):
    latin = "".join(filter(str.isalpha, map(chr, range(0xC0, 0x250))))
    # forest is slow, so the words share a few leaves. Each line of a label starts with the awkward one.
    words = ["[ " + " ".join(ODD_WORDS), "* αnx0Vnx1 βvxPnx ε ΓΩ«»€°£§…", latin]
    results = result_of([chain(words, name=str)]), FAILURE, parsed("the deer sleeps")
    (tmp_path / "a.tex").write_text(written("latex", *results), "utf-8")
    command = [program("pdflatex"), "-interaction=nonstopmode", "-no-shell-escape", "a.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout
    assert "(4 pages" in run.stdout
    text = subprocess.check_output([program("pdftotext"), "a.pdf", "-"], cwd=tmp_path).decode()
    for word in ("<script>", "#script", "\\N", "%s", "{0}", "a=b|c,d", "αnx0Vnx1", "[U+4E2D+6587]"):
        assert word in text


def test_svg_panels_are_stacked_inside_the_picture():
    picture = written("svg", *corpus()).encode()
    root = fromstring(picture)
    panels = root.findall(f"{SVG}svg")
    tops = [int(panel.get("y")) for panel in panels] + [int(root.get("height"))]
    assert [b - a for a, b in pairwise(tops)] == [int(panel.get("height")) for panel in panels]
    assert int(root.get("width")) == max(int(panel.get("width")) for panel in panels)
    assert set(texts(picture)) >= {*map(visible, ODD_WORDS), "np_pp", "vp_pp", "zzz <b>"}


def test_a_derivation_draws_itself_in_a_notebook():
    (derivation,) = parsed("John sleeps").derivations
    assert derivation._repr_svg_() == svg.draw(derivation)
    assert {"intransitive", "subst 1", "VP"} <= set(texts(svg.draw(derivation)))
