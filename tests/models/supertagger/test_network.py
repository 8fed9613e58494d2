from itertools import product

import numpy as np
import pytest

from asptag.learning.supertagger.variations import variations_of
from asptag.models.supertagger import network, projectivity
from asptag.neural import arrays
from asptag.neural.tape import Tape
from asptag.treebanks.dependencies import _fault, projective
from tests.models.supertagger.samples import DEPENDENCIES, conllu, extracted


def scores(weights, features, lengths):
    """The network's three kinds of output, with the same units dropped each time."""
    tape = Tape(weights, np.random.default_rng(1))
    encoded = network.encode(tape, features, lengths)
    both = network.roles(tape, encoded.states, np.full((2, 4, 4), 0.25))
    vectors = network.attached(tape, both, np.array([0, 1]), np.array([1, 2]), np.array([3, 0]))
    return tape, [encoded.tags, tape.softmax(encoded.arcs), tape.products(vectors, tape["supertags"])]


def test_every_gradient_is_the_slope_of_the_output():
    rng = np.random.default_rng(0)
    weights = {
        name: rng.normal(0, 0.5, shape)
        for name, shape in network.shapes(5, 3, 4, network.Sizes(3, 2)).items()
    }
    batch = rng.integers(16, size=(2, 4, network.FEATURES)), np.array([4, 3])
    tape, outputs = scores(weights, *batch)
    factors = [rng.normal(size=each.value.shape) for each in outputs]
    for output, factor in zip(outputs, factors, strict=True):
        output.receive(factor)
    tape.backward()

    def total(changed):
        return sum((o.value * f).sum() for o, f in zip(scores(changed, *batch)[1], factors, strict=True))

    for name, array in weights.items():
        step = rng.normal(size=array.shape) * 1e-6
        change = total(weights | {name: array + step}) - total(weights | {name: array - step})
        assert change == pytest.approx(
            2 * (tape[name].gradient * step[tape.used_rows.get(name, ...)]).sum(), rel=1e-3, abs=1e-11
        ), name


def test_padding_changes_no_score():
    rng = np.random.default_rng(0)
    w = {name: rng.normal(size=shape) for name, shape in network.shapes(5, 3, 4, network.Sizes(3, 2)).items()}
    features = rng.integers(16, size=(1, 6, network.FEATURES))
    padded, exact = (network.encode(Tape(w), features[:, :n], np.array([4])).arcs.value for n in (6, 4))
    assert padded[:, :4, :4] == pytest.approx(exact)


@pytest.mark.parametrize("size", [1, 2, 4])
def test_an_arc_s_regret_is_that_of_the_best_projective_tree_that_has_it(size):
    arcs = np.random.default_rng(size).normal(size=(size + 1, size + 1)).astype(np.float32)
    best, words = np.full(arcs.shape, -np.inf), range(1, size + 1)
    for heads in product(range(size + 1), repeat=size):
        if not _fault(heads) and projective(heads) == heads:
            best[words, heads] = np.maximum(best[words, heads], arcs[words, heads].sum())
    assert projectivity.regrets(arcs) == pytest.approx(best.max() - best, abs=1e-5)


def test_packed_weights_are_near_their_values():
    array = np.random.default_rng(0).normal(size=(2, 3, 8)).astype(np.float32) * [[[1], [0], [50]]]
    error = abs(arrays.unpacked(arrays.packed(array), array.shape) - array)
    assert (error <= abs(array).max(-1, keepdims=True) / 200).all()


def test_a_variation_is_still_a_tree_with_its_arguments(tmp_path):
    embedded = "Al/PROPN/2/nsubj says/VERB/0/root that/SCONJ/5/mark Bo/PROPN/5/nsubj sleeps/VERB/2/ccomp"
    sentences = extracted(tmp_path, conllu(DEPENDENCIES[-1], DEPENDENCIES[1], embedded + " ./PUNCT/2/punct"))
    variations = variations_of(sentences, {use.supertag: 9 for each in sentences for use in each.uses})
    found = [words for each in sentences * 20 for words in variations.of(each, 2)]
    for words in found:
        assert [word.head for word in words.values() if word.head not in words] == [0]
        assert any(word.supertag.relation == "nsubj" for word in words.values())
    texts = {" ".join(word.text for word in words.values()) for words in found}
    assert {"Bo sleeps .", "Bo sleeps", "Anna sleeps", "anna sleeps in the park"} <= texts


def test_penn_trees_lend_each_other_noun_phrases_and_tenses(tmp_path):
    text = """
    (S (NP-SBJ (NNP Al)) (VP (VBD walked)))
    (S (NP-SBJ (PRP She)) (VP (VBZ sleeps)))
    (S (NP-SBJ (NNS Cats)) (VP (VBD saw) (NP (DT a) (NN dog))))
    (S (NP-SBJ (PRP I)) (VP (VBD said) (S (NP-SBJ (NNP Bo)) (VP (VBD met) (NP (PRP him))))))
    """
    sentences = extracted(tmp_path, text)
    variations = variations_of(sentences, {use.supertag: 3 for each in sentences for use in each.uses})
    found = [words for each in sentences * 10 for words in variations.of(each, 2)]
    texts = {" ".join(word.text for word in words.values()).lower() for words in found}
    assert {"al walks", "bo met him", "bo met a dog", "cats saw him", "bo sleeps"} <= texts
    assert "cats sleeps" not in texts
    assert all([word.head for word in words.values() if word.head not in words] == [0] for words in found)
