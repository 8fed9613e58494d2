import pytest

import asptag
from asptag.formats import tag

WORDS = [
    "John",
    "he",
    "can",
    "does",
    "not",
    "'s",
    "Mr.",
    "l'",
    "eau",
    ",",
    "?",
    '"',
    "...",
    "3,000",
    "and/or",
    "US",
    "us",
]


@pytest.fixture(scope="module")
def parser():
    entries = "\n".join(f"word {word!r}: noun" for word in WORDS)
    return asptag.Parser(
        tag.loads(f"tree noun: S {{ N+ }}\ntree verb: S {{ V+ }}\nword 'can': verb\n{entries}")
    )


@pytest.mark.parametrize(
    ("typed", "tokens"),
    [
        ("John, he can?", "John , he can ?"),
        ("John,he", "John , he"),
        ('"Mr. John"', '" Mr. John "'),
        ("Mr., 3,000", "Mr. , 3,000"),
        ("John’s", "John ’s"),
        ("he doesn't", "he does n't"),
        ("he can't", "he ca n't"),
        ("l'eau", "l' eau"),
        ("John... and/or\u00a0he", "John ... and/or he"),
        ("can/V, can/N?", "can , can ?"),
        ("John!", "John"),
    ],
)
def test_typed_text_is_split_as_the_lexicon_needs(parser, typed, tokens):
    forest = parser.parse(typed)
    assert (forest.tokens, forest.unknown) == (tuple(tokens.split()), ())


def test_tokenized_text_is_split_on_spaces_alone(parser):
    assert parser.parse("John, he", tokenized=True).unknown == ("John,",)


def test_a_tag_restricts_a_word(parser):
    assert [parser.parse(word).count() for word in ("can", "can/V", "he/V")] == [2, 1, 0]


def test_a_word_is_looked_up_as_typed_and_only_then_in_lower_case(parser):
    assert [parser.parse(word).count() for word in ("US", "HE", "john")] == [1, 1, 0]
    assert parser.parse("US").best().tree.anchored.lemma == "US"
