"""The encoder of the supertagger and of the reader: two bidirectional LSTMs with a residual connection.

Models and rankings store their weights under these names, and rankings in this order, so a change here needs
a new version of both.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping

from asptag.neural.tape import Array, Shapes, Tape, Tensor

DROPOUT = 0.3


def shapes(word: int, units: int, outputs: Mapping[str, tuple[int, int]]) -> Shapes:
    """Return the shapes of the LSTMs' weights, and of the dense layers in `outputs` with their biases."""
    layers = {"gates1": (word, 8 * units), "gates2": (2 * units, 8 * units), **outputs}
    return {
        **layers,
        **{f"{name}-bias": (size,) for name, (_, size) in layers.items()},
        **dict.fromkeys(("recurrent1", "recurrent2"), (2, units, 4 * units)),
    }


def encode(
    tape: Tape,
    features: Array,
    lengths: Array,
    *,
    vectors: Array | None = None,
    between: Callable[[Tensor], Tensor] = lambda states: states,
    drop_connect: bool = False,
) -> Tensor:
    """Return a contextual vector for each word of a batch, given the rows of its spelling features.

    A language model's `vectors` are projected and added to the embeddings. `between` maps the first LSTM's
    output to the second's input. `drop_connect` applies dropout to the recurrent weights too.
    """

    def lstm(x: Tensor, number: int) -> Tensor:
        recurrent = tape[f"recurrent{number}"]
        recurrent = tape.dropout(recurrent, DROPOUT) if drop_connect else recurrent
        return tape.dropout(tape.lstm(tape.dense(x, f"gates{number}"), recurrent, lengths), DROPOUT)

    words = tape.dropout(tape.embed("embeddings", features), DROPOUT)
    if vectors is not None:
        words = tape.add(words, tape.dense(tape.dropout(Tensor(vectors), DROPOUT), "projection"))
    lower = between(lstm(words, 1))
    return tape.add(lower, lstm(lower, 2))
