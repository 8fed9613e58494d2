import re

import pytest

from asptag.text.conventions import Cutter, Habits, habits
from tests.models.supertagger.samples import conllu, extracted

WORDS = re.findall(r"\S+", "`` '' $ . , no no. Mr. do ca n't 's can not l' non-stop non-fat -- 太郎 が 寝る")


def cut(text, habits=Habits(), words=WORDS):  # noqa: B008
    return "|".join(piece.spelling for piece in Cutter([*words, "sân bay"], {"N", "."}, habits).cut(text))


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ('"Bo owes $12.50," I said.', "``|Bo|owes|$|12.50|,|''|I|said|."),
        ("``Go!'' “Why?”", "``|Go|!|''|``|Why|?|''"),
        ("Mr. J. Bo said no.", "Mr.|J.|Bo|said|no|."),
        ("I can't, Bo’s cat cannot, we dont", "I|ca|n't|,|Bo|'s|cat|can|not|,|we|do|n't"),
        ("the cats' (50%) -3 U.S.", "the|cats|'|(|50|%|)|-3|U.S."),
        ("see www.a.org/b?c=1, or me@a.org.", "see|www.a.org/b?c=1|,|or|me@a.org|."),
        ("wait...what—now,then 10:30", "wait|...|what|--|now|,|then|10:30"),
        ("l'eau well-known and/or", "l'|eau|well-known|and/or"),
        ("Bo/N naps/N. ./.", "Bo/N|naps/N|.|./."),
        ("đến sân bay.", "đến|sân bay|."),
        ("太郎が寝る。", "太郎|が|寝る|。"),
    ],
)
def test_text_is_cut_into_the_treebank_s_tokens(text, tokens):
    assert cut(text) == tokens


def test_a_word_that_the_treebank_kept_whole_stays_whole():
    assert cut('"don\'t" $5', words=["don't", "$5", '"']) == '"|don\'t|"|$5'


def test_a_slip_in_the_treebank_does_not_keep_a_contraction_whole():
    assert cut("it's", words=["it's", "it", "'s"]) == "it|'s"


def test_compounds_are_cut_if_the_treebank_cuts_them(tmp_path):
    found = habits(extracted(tmp_path, "(NP (NN eye) (HYPH -) (NN test) (CC and/or) (NN scan))"))
    assert cut("well-known non-free he/she 3-4", found) == "well|-|known|non-free|he/she|3-4"


def test_a_multiword_token_gives_its_words(tmp_path):
    rows = conllu("va/VERB/0/root à/ADP/4/case le/DET/4/det parc/NOUN/1/obl").splitlines(keepends=True)
    rows.insert(1, "2-3\tau" + "\t_" * 8 + "\n")
    found = habits(extracted(tmp_path, "".join(rows)))
    assert cut("Au lit, au", found) == "À|le|lit|,|à|le"
    assert cut("Dámelo.", Habits("", {"dámelo": ["dá", "me", "lo"]})) == "Dá|me|lo|."


@pytest.mark.parametrize("text", ["." * 5000, "a," * 3000, "(" * 3000, "a-" * 3000, "'", "\u200b a"])
def test_no_character_is_lost(text):
    assert cut(text, Habits("-")).replace("|", "") == text.strip("\u200b ")
