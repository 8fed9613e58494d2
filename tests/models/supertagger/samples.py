"""Two tiny treebanks, and helpers to write more."""

from asptag.treebanks import extraction, reading

DEPENDENCIES = [
    "the/DET/2/det dog/NOUN/3/nsubj sleeps/VERB/0/root",
    "a/DET/2/det cat/NOUN/3/nsubj sleeps/VERB/0/root ./PUNCT/3/punct",
    "the/DET/3/det old/ADJ/3/amod cat/NOUN/4/nsubj sees/VERB/0/root a/DET/6/det dog/NOUN/4/obj",
    "Mary/PROPN/2/nsubj sees/VERB/0/root the/DET/4/det man/NOUN/2/obj",
    "the/DET/2/det man/NOUN/3/nsubj sees/VERB/0/root John/PROPN/3/obj",
    "John/PROPN/2/nsubj sees/VERB/0/root a/DET/4/det cat/NOUN/2/obj"
    " with/ADP/7/case a/DET/7/det lens/NOUN/2/obl",
    "Mary/PROPN/2/nsubj sees/VERB/0/root a/DET/4/det dog/NOUN/2/obj"
    " with/ADP/7/case a/DET/7/det lens/NOUN/2/obl",
    "John/PROPN/2/nsubj sees/VERB/0/root a/DET/4/det man/NOUN/2/obj"
    " with/ADP/7/case a/DET/7/det hat/NOUN/4/nmod",
    "Anna/PROPN/2/nsubj sleeps/VERB/0/root in/ADP/5/case the/DET/5/det park/NOUN/2/obl",
]

BRACKETS = """
( (S (NP-SBJ (DT the) (NN dog)) (VP (VBZ sleeps)) (. .)) )
( (S (NP-SBJ (NNP Mary)) (VP (VBZ sees) (NP (DT a) (JJ big) (NN cat))) (. .)) )
( (S (NP-SBJ (DT a) (NN cat)) (VP (VBZ sleeps) (PP-LOC (IN in) (NP (DT the) (NN park)))) (. .)) )
( (S (NP-SBJ-1 (NNP John))
     (VP (VBZ tries) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB sleep)))))
     (. .)) )
( (S (NP-SBJ (NP (NNP John)) (CC and) (NP (NNP Mary))) (VP (VBP sleep) (NP-TMP (NN today))) (. .)) )
"""


def conllu(*sentences):
    """CoNLL-U for sentences of word/UPOS/head/relation."""
    lines = []
    for sentence in sentences:
        for number, token in enumerate(sentence.split(), 1):
            word, tag, head, relation = token.rsplit("/", 3)
            lines.append(f"{number}\t{word}\t_\t{tag}\t_\t_\t{head}\t{relation}\t_\t_\n")
        lines.append("\n")
    return "".join(lines)


def saved(folder, text, name="treebank"):
    (folder / name).write_text(text, "utf-8")
    return folder / name


def extracted(folder, text):
    return extraction.extracted(reading.read(saved(folder, text)))
