"""The manual's examples run, and its links lead somewhere. test_wheel.py runs the README and the tutorial."""

import re

import pytest

from tests.pages import BLOCK, has_examples, matches, run_examples
from tests.shared import ROOT

README = ROOT / "README.md"
PAGES = sorted((ROOT / "docs").glob("*.md"))
EVERYTHING = [README, ROOT / "CONTRIBUTING.md", *PAGES]


def test_the_comparison_can_fail():
    assert matches("a\n...\nd ... f\n", "a\nb\nc\nd e f\n")
    assert not matches("a\n...\nd\n", "a\nb\nc\n")
    assert not matches("", "a\n")


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if has_examples(page) and page.stem != "tutorial"],
    ids=lambda page: page.name,
)
def test_examples(page, tmp_path):
    run_examples(page, tmp_path)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text("utf-8")), re.MULTILINE)
    return {"", *(re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings)}


@pytest.mark.parametrize("page", EVERYTHING, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = re.sub(r"`[^`]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


@pytest.mark.parametrize("page", EVERYTHING, ids=lambda page: page.name)
def test_a_page_hides_nothing_and_needs_no_files_of_the_tests(page):
    assert not re.search(r"<!--|\.\./shared", page.read_text("utf-8"))


def test_the_readme_lists_every_page_and_ci_runs_its_test_command():
    readme = README.read_text("utf-8")
    assert [page.name for page in PAGES if f"(docs/{page.name})" not in readme] == []
    (command,) = re.findall(r"^python3 .*pytest.*$", readme, re.MULTILINE)
    assert command in (ROOT / ".ci/run").read_text()
