import weakref

import pytest

import asptag
from asptag import collector


@pytest.mark.parametrize("grammar", ["english", "english-treebank"])
def test_a_chart_goes_with_its_forest_and_does_not_wait_for_the_collector(grammar):
    parser = asptag.Parser(grammar)
    with collector.paused():
        forest = parser.parse("John saw the man with a telescope")
        assert forest.best()
        chart = weakref.ref(forest.answers.chart)
        del forest
        assert chart() is None
