import pytest

from asptag.errors import AsptagError
from asptag.treebanks import reading


def read(text):
    return list(reading.sentences(text.split("\n"), "bank"))


def tagged(text):
    return [" ".join(map("/".join, zip(each.written, each.tags, strict=True))) for each in read(text)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (r"(S (CD 3\/4) (SYM \*) (-LRB- -LSB-) (CD 0) (POS ’s))", "3/4/CD */SYM [/-LRB- 0/CD ’s/POS"),
        ("( (IP (NP *con*) (CODE <P_2>) (V ran) (CP (C 0) (NP *T*-2) (NUM 0))) (ID A,1))", "ran/V 0/NUM"),
        ("( (CODE <heading>))\n( (IP (V ran) (VB *)) (ID A,1))", "ran/V"),
        ("( (IP (N hús-hús) (N a-b-a-b) (. .-.)) (ID A,1))", "hús/N a-b/N ./."),
        ("(S (sn (n perros perro)) (v son ser) (sn.e *0*) (Fp . .))", "perros/n son/v ./Fp"),
        ("#7 a title\n(S (v vai) (,) (!))", "vai/v ,/, !/!"),
        ("(S (NP the/DT dog/NN) barks/VBZ ./.)", "the/DT dog/NN barks/VBZ ./."),
        ("(S (NC##lem=chat|g=m## chats) (V##lem=aller## vont))", "chats/NC vont/V"),
    ],
)
def test_each_dialect_gives_its_words_and_nothing_else(text, words):
    assert tagged(text) == [words]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("(S (VP (VB 0) (JJ 2)) (NP 1))", "discontinuous"),
        ("(S (VP (VB 0=is) (JJ 2=rich)) (NP 1=Bo))", "discontinuous"),
        ("(3 (2 It) (4 works))", "sentiment"),
        ("(<T S 0 2> (<L N NNP NNP Bo N>) (<L S VBZ VBZ naps S>) )", "CCGbank"),
        ("( (IP (N (ORTHO cat) (META (LEMMA cat)))))", "deep format"),
    ],
)
def test_a_dialect_that_would_be_misread_is_refused(text, kind):
    with pytest.raises(AsptagError, match=f"bank:1:1: .*{kind}"):
        read(text)


def row(number, form, head="_", misc="_"):
    return f"{number}\t{form}\t_\tX\tx\t_\t{head}\tdep\t_\t{misc}\n"


def test_conllu_keeps_what_is_needed_to_write_it_again():
    rows = row("1-2", "Bo’s", misc="SpaceAfter=No") + row(1, "Bo", 0) + row(2, "’s", 1) + row(3, "#", 1)
    [sentence] = read("# newdoc\n\n# sent_id = a-1\n" + rows)
    assert (sentence.id, sentence.comments) == ("a-1", ("# newdoc", "# sent_id = a-1"))
    assert (sentence.written, sentence.words) == (("Bo", "’s", "#"), ("Bo", "'s", "#"))
    assert (sentence.heads, sentence.layout[0]) == ((0, 1, 1), "Bo’s#")


def test_a_multiword_token_must_have_its_words():
    with pytest.raises(AsptagError, match="bank:1: the sentence has no words 1-2"):
        read(row("1-2", "au") + row(1, "à", 0))
