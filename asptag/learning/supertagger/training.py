"""Training a model on treebanks."""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from threadpoolctl import threadpool_limits  # type: ignore[import-untyped]

from asptag import collector, files
from asptag.errors import AsptagError
from asptag.learning.supertagger import fitting
from asptag.learning.supertagger.teacher import Encoder, Teacher, read_text
from asptag.models.supertagger import storage
from asptag.models.supertagger.automata import Automata, Estimation, SiteModel, count_attachments
from asptag.models.supertagger.model import Model
from asptag.neural.language_model import LanguageModel
from asptag.text import conventions
from asptag.treebanks import extraction, reading
from asptag.treebanks.heads import HeadRules
from asptag.treebanks.supertags import Sentence

_NAMED = 10
"""How many of the rejected sentences get a notice each."""


@dataclass(frozen=True)
class Training:
    """What a model was made from. Printing it gives the report of `asptag train`."""

    sentences: int
    rejected: int
    lifted: int | None
    """The sentences whose crossing dependencies were lifted. None for bracketed trees."""
    tokens: int
    words: int
    supertags: int
    seen_once: int
    notices: tuple[str, ...]
    texts: int = 0
    """The sentences of plain text that a teacher was given."""

    def __str__(self) -> str:
        shares = {"rejected": self.rejected, "non-projective, lifted": self.lifted}
        lines = [f"{name} {n} ({n / self.sentences:.1%})" for name, n in shares.items() if n is not None]
        lines += [f"tokens {self.tokens}", f"words {self.words}"]
        lines.append(f"supertags {self.supertags} ({self.seen_once} seen once)")
        lines += [f"sentences of text {self.texts}"] if self.texts else []
        return "\n".join([f"sentences {self.sentences}", *lines])


def train(
    treebanks: files.FilePath | Iterable[files.FilePath],
    output: files.FilePath,
    *,
    sites: str | None = None,
    positions: int | None = None,
    order: int | None = None,
    smoothing: float | None = None,
    epochs: int | None = None,
    head_rules: files.FilePath | None = None,
    teacher: files.FilePath | None = None,
    text: files.FilePath | Iterable[files.FilePath] = (),
    encoding: str | None = None,
    notify: Callable[[str], object] = lambda notice: None,
) -> Training:
    """Train a model on one treebank or several, and write it to `output`, which `load` then opens.

    The options are those of `asptag train`. `notify` hears the notices before the long part begins.
    """
    estimation = _estimation(sites, positions, order, smoothing)
    if epochs is not None and epochs < 1:
        raise AsptagError("--epochs must be at least 1")
    paths, plain = files.several(treebanks), files.several(text)
    if bool(teacher) != bool(plain):
        raise AsptagError("--teacher and --text go together: the teacher parses the text, to be learnt from")
    if output == "-":
        raise AsptagError("a model is not text; give -o a file")
    # The output is opened first, so that a bad path wastes no training.
    with files.guarding(output), files.replacing(output) as stream:
        rules = HeadRules()
        if head_rules:
            rules = HeadRules(files.normalize(files.read_text(head_rules, encoding)), os.fspath(head_rules))
        sentences = extraction.extracted(
            (each for path in paths for each in reading.read(path, encoding)), rules
        )
        rejected = [sentence for sentence in sentences if sentence.fault]
        notices = [f"{sentence.source}: rejected: {sentence.fault}" for sentence in rejected[:_NAMED]]
        others = Counter(sentence.fault for sentence in rejected[_NAMED:])
        notices += [f"{count} more rejected: {fault}" for fault, count in others.items()]
        texts: list[Sequence[str]] = []
        for path in plain:
            found, remarks = read_text(path, encoding, sentences)
            texts += found
            notices += remarks
        for notice in notices:
            notify(notice)
        encoder = LanguageModel(teacher) if teacher else None
        model = model_of(sentences, estimation, rules.text, epochs, encoder, texts)
        storage.write(model, stream.buffer)
    lifted = None if sentences[0].phrase else sum(each.lifted for each in sentences if each.uses)
    sizes = sum(model.frequencies), len(model.lexicon), len(model.supertags), model.frequencies.count(1)
    return Training(len(sentences), len(rejected), lifted, *sizes, tuple(notices), len(texts))


def _estimation(
    sites: str | None, positions: int | None, order: int | None, added: float | None
) -> Estimation:
    usual = Estimation()
    if sites not in (None, *SiteModel):
        raise AsptagError(f"--sites must be one of {', '.join(SiteModel)}")
    implied = SiteModel.POSITIONAL if positions else SiteModel.NGRAM if order else usual.sites
    kind = SiteModel(sites or implied)
    for option, value, owner in (
        ("positions", positions, SiteModel.POSITIONAL),
        ("order", order, SiteModel.NGRAM),
    ):
        if value is not None and not 1 <= value <= 20:
            raise AsptagError(f"--{option} must be from 1 to 20")
        if value and kind is not owner:
            raise AsptagError(f"--{option} is for --sites {owner}")
    if added is not None and not 1e-12 <= added <= 1e6:
        raise AsptagError("--smoothing must be from 1e-12 to 1e6")
    return Estimation(kind, positions or usual.positions, order or usual.order, added or usual.smoothing)


def model_of(
    sentences: Sequence[Sentence],
    estimation: Estimation,
    head_rules: str,
    epochs: int | None = None,
    encoder: Encoder | None = None,
    texts: Sequence[Sequence[str]] = (),
) -> Model:
    if not sentences:
        raise AsptagError("there is no treebank to train on")
    first, accepted = sentences[0], [sentence for sentence in sentences if sentence.uses]
    if not accepted:
        raise AsptagError(f"every sentence was rejected; this one because {first.fault}", first.source)
    if other := next((each for each in sentences if (each.phrase is None) != (first.phrase is None)), None):
        raise AsptagError("one model cannot be trained on both CoNLL-U and bracketed trees", other.source)
    frequencies = dict(Counter(use.supertag for sentence in accepted for use in sentence.uses).most_common())
    numbers = {supertag: number for number, supertag in enumerate(frequencies)}
    lexicon: defaultdict[str, set[int]] = defaultdict(set)
    for sentence in accepted:
        for word, use in zip(sentence.words, sentence.uses, strict=True):
            lexicon[word].add(numbers[use.supertag])
    # With one thread, the teacher's sums are the same on every machine.
    with threadpool_limits(1), collector.paused():
        taught = Teacher(accepted, frequencies, encoder).parse(texts) if encoder else []
        network = fitting.fit(accepted, frequencies, epochs, taught)
    supertags = list(numbers)
    return Model(
        supertags,
        list(frequencies.values()),
        # In the order of their first use, the words would spell out much of the first sentences.
        {word: sorted(lexicon[word]) for word in sorted(lexicon)},
        Automata(supertags, count_attachments((each.uses for each in accepted), numbers), estimation),
        network,
        head_rules if first.phrase else None,
        conventions.habits(accepted),
    )
