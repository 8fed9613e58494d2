import random
import sys
from itertools import product

import numpy as np
import pytest

import asptag
from asptag.learning.supertagger import teacher, training
from asptag.neural.language_model import LanguageModel
from tests.models.supertagger.samples import DEPENDENCIES, conllu, extracted, saved

WORDS = ["".join(letters) for letters in product("bdgklm", "aeiou", "npt")]
random.Random(0).shuffle(WORDS)
NOUNS, VERBS = WORDS[:45], WORDS[45:]
"""Nothing in their spelling tells them apart. The treebank has the first 39 of each."""


class Knowing:
    """Stands for a language model. It knows which words are nouns and which are verbs."""

    width = 16

    def __init__(self, name):
        pass

    def vectors(self, sentences):
        found = np.zeros((len(sentences), 1 + max(map(len, sentences)), self.width), np.float32)
        for own, words in zip(found, sentences, strict=True):
            own[1 : len(words) + 1] = [[1 if word in NOUNS else -1] for word in words]
        return found


@pytest.fixture
def files(tmp_path, monkeypatch):
    """A treebank in which the verb may come first or last, and a text with other words."""
    monkeypatch.setattr(training, "LanguageModel", Knowing)
    pairs = list(zip(NOUNS, VERBS, strict=True))
    rows = [
        row
        for noun, verb in pairs[:39]
        for row in (f"{noun}/NOUN/2/nsubj {verb}/VERB/0/root", f"{verb}/VERB/0/root {noun}/NOUN/1/obj")
    ]
    text = "".join(f"{n} {v}\n{v} {n}\n" for n in NOUNS[39:] for v in VERBS[39:])
    return saved(tmp_path, conllu(*rows)), saved(tmp_path, text, "text"), tmp_path / "model"


def roots(model):
    parser = asptag.Parser(asptag.load(model))
    orders = [order for pair in zip(NOUNS[39:], VERBS[39:], strict=True) for order in (pair, pair[::-1])]
    return [words[parser.parse(words).best().tree.anchored.position - 1] for words in orders]


def test_a_model_keeps_what_its_teacher_knew_of_the_words_in_a_text(cli, files):
    treebank, text, model = files
    run = cli("train", treebank, "-o", model, "--teacher", "knowing", "--text", text)
    assert (run.status, run.out.splitlines()[-1]) == (0, "sentences of text 72")
    assert set(roots(model)) == set(VERBS[39:])
    assert cli("train", treebank, "-o", model).status == 0
    assert set(roots(model)) & set(NOUNS)


def test_a_text_is_cut_as_the_treebank_is_and_what_is_left_out_is_told(tmp_path):
    treebank = extracted(tmp_path, conllu(*DEPENDENCIES))
    path = saved(tmp_path, f"Mary sleeps.\r\n\r\nMary sleeps .\r\n{'a ' * 81}\r\n", "text")
    assert teacher.read_text(path, None, treebank) == (
        [("Mary", "sleeps", ".")],
        [f"{path}: 1 left out, for having more than 80 tokens"],
    )
    assert teacher.read_text(tmp_path / "treebank", None, treebank)[0][0] == ("the", "dog", "sleeps")


def test_bad_requests_are_refused_and_lose_nothing(cli, files):
    treebank, text, model = files
    before = text.read_text()
    for options, cause in [
        (["--text", text, "-o", model], "--teacher and --text go together"),
        (["--teacher", "knowing", "-o", model], "--teacher and --text go together"),
        (["--teacher", "knowing", "--text", text, "-o", text], "is also an input"),
        (
            ["--teacher", "knowing", "--text", saved(text.parent, "\n", "empty"), "-o", model],
            "has no sentence",
        ),
    ]:
        run = cli("train", treebank, *options)
        assert run.status == 2 and cause in run.err
    assert text.read_text() == before and not model.exists()


def test_a_missing_folder_is_not_looked_for_at_the_hub(tmp_path):
    with pytest.raises(asptag.AsptagError, match="this is no folder"):
        LanguageModel(tmp_path / "absent")


def test_a_missing_extra_is_named(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "torch", None)
    with pytest.raises(asptag.AsptagError, match=r"\[teacher\]"):
        LanguageModel(tmp_path)


def test_a_language_model_gives_each_word_a_vector_in_its_context(tmp_path):
    transformers = pytest.importorskip("transformers", reason="needs the extra `teacher`")
    with pytest.raises(asptag.AsptagError, match="cannot use this language model"):
        LanguageModel(tmp_path)
    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", "a", "dog", "cat", "##s"]
    transformers.BertTokenizer({piece: n for n, piece in enumerate(pieces)}).save_pretrained(tmp_path)
    sizes = {"hidden_size": 8, "num_hidden_layers": 3, "num_attention_heads": 2, "intermediate_size": 8}
    config = transformers.BertConfig(vocab_size=len(pieces), max_position_embeddings=16, **sizes)
    transformers.BertModel(config).save_pretrained(tmp_path)
    model = LanguageModel(tmp_path)
    vectors = model.vectors([["dogs", "a", "cat"], ["dogs"], ["a"] * 20])
    assert vectors.shape == (3, 21, model.width) == (3, 21, 16)
    assert vectors.any(-1)[:2, :5].tolist() == [[0, 1, 1, 1, 0], [0, 1, 0, 0, 0]]
    assert vectors[2, 1].any() and not vectors[2, -1].any()
    assert vectors[1, :2] == pytest.approx(model.vectors([["dogs"]])[0], abs=0.05)
