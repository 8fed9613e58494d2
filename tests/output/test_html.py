"""The page, in headless Chromium."""

import html
import json
import os
import re
import subprocess
from pathlib import Path

import pytest

from asptag.grammar.derived import derived_tree
from asptag.output.characters import visible
from asptag.output.final_features import final_features
from tests.output import samples
from tests.output.samples import AMBIGUOUS, FAILURE, ODD_WORDS, chain, odd, parsed, result_of, written

LONG = "John saw the big man" + " with the telescope" * 5
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --window-size=1280,800 --dump-dom"
)
RANDOM = list(samples.random_derivations(3, 40))


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    """What visitor.js saw as it used the page. Chromium starts slowly, so one visit serves all tests."""
    folder = tmp_path_factory.mktemp("page")
    results = [parsed(AMBIGUOUS), FAILURE, odd(), parsed(LONG), parsed("John can sleep"), parsed("loop")]
    results += [result_of([chain(["deep"] * 1000)]), result_of(RANDOM, ranked=True)]
    results.append(parsed("the deer sleeps"))
    visitor = Path(__file__).with_name("visitor.js").read_text("utf-8")
    page = written("html", *results).replace("</body>", f"<script>{visitor}</script></body>")
    (folder / "page.html").write_text(page, "utf-8")
    command = [samples.program("chromium"), *FLAGS.split(), f"--user-data-dir={folder / 'profile'}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")
    run = subprocess.run([*command, (folder / "page.html").as_uri()], capture_output=True, timeout=120)
    report = json.loads(html.unescape(re.search('<pre id="seen">(.*?)</pre>', run.stdout.decode(), re.S)[1]))
    assert "error" not in report
    return report


def test_pointing_at_an_elementary_tree_lights_up_its_nodes(seen):
    assert seen["lit"] == ["NP", "NP", "PP", "P", "with", "NP"]
    assert seen["litAfterLeaving"] == []


def test_the_low_attachment_is_ranked_first_and_a_key_gives_the_next(seen):
    assert "np_pp" in seen["first"] and "vp_pp" in seen["second"]


def test_a_failure_is_explained(seen):
    assert FAILURE.message in seen["failure"]


def test_odd_words_are_text(seen):
    assert seen["odd"] == list(map(visible, ODD_WORDS))


def test_many_derivations_come_a_page_at_a_time(seen):
    assert seen["paging"] == {"listed": 132, "rows": 20, "nextPage": 21, "last": 132}


def test_choices_that_say_the_same_are_one(seen):
    assert seen["choices"] == 1


def test_answers_narrow_as_they_promise_and_can_be_undone(seen):
    assert all(0 < promised == left < 132 for promised, left in seen["narrowing"])
    assert (seen["narrowed"], seen["undone"]) == (1, 132)


def test_derivations_with_one_derived_tree_share_a_row(seen):
    assert seen["grouped"] == [2, 1, 2, 1]


def test_nothing_overlaps(seen):
    assert seen["overlaps"] == []


def test_features_show_on_demand(seen):
    assert seen["featuresAtFirst"] == []
    assert seen["verbPhrases"] == [["agr.num = sg", "mode = ind"], ["mode = base"]]
    assert seen["cycle"] == ["mode = ind", "self.again = <self>", "self.end = no"]


def test_a_derivation_may_be_a_thousand_trees_deep(seen):
    assert seen["deep"] == 1000


def test_lexical_variants_look_different(seen):
    assert sorted("a_herd" in footnote for footnote in seen["footnotes"]) == [False, True]


def feature_lines(graph, cell, path, known):
    content = graph.content(cell)
    if isinstance(content, frozenset):
        yield f"{'.'.join(path)} = {'|'.join(sorted(content))}"
    elif graph.find(cell) in known:
        yield f"{'.'.join(path)} = <{known[graph.find(cell)]}>"
    elif content:
        known[graph.find(cell)] = ".".join(path)
        for feature in sorted(content):
            yield from feature_lines(graph, content[feature], (*path, feature), known)


def test_the_page_derives_the_same_trees_and_features_as_python(seen):
    for derivation, drawn in zip(RANDOM, seen["random"], strict=True):
        final = final_features(derivation)
        assert final.consistent
        assert drawn == [
            [node.label, *(feature_lines(final.graph, final.cell(node), (), {}) if node.children else ())]
            for node in derived_tree(derivation).walk()
        ]


def test_parse_puts_a_thousand_derivations_on_the_page_unless_told_otherwise(cli):
    words = (
        "parse",
        "-f",
        "html",
        "-g",
        Path(__file__).with_name("sample.tag"),
        LONG + " with the telescope" * 2,
    )
    assert [cli(*words, *more).out.count('{"root":') for more in ((), ("--limit", 0))] == [1000, 1430]


def test_the_page_refers_to_nothing_outside_itself():
    assert not re.search(r"\b(src|href)=|url\(|@import", written("html", parsed("go")))
