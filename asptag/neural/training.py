"""The training loop: minibatch gradient descent on cross-entropy, with AdamW (Loshchilov and Hutter 2019)."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TypeVar

import numpy as np
from threadpoolctl import threadpool_limits  # type: ignore[import-untyped]

from asptag.neural.tape import Array, Shapes, Tape, Tensor, log_softmax
from asptag.progress import Progress

Batch = TypeVar("Batch")

_RATE = 4e-3
_WEIGHT_DECAY = 0.05


class Trainer:
    """A network's weights, from their random initialization on, with the optimizer's state."""

    def __init__(self, shapes: Shapes, random: np.random.Generator) -> None:
        def initial(name: str, shape: tuple[int, ...]) -> Array:
            if len(shape) == 1:
                return np.zeros(shape, np.float32)
            spread = {"embeddings": 0.05, "supertags": 0.01, "arc": 0.01}.get(
                name, 0.5 / math.sqrt(shape[-2])
            )
            return random.normal(0, spread, shape).astype(np.float32)

        self.weights = {name: initial(name, shape) for name, shape in shapes.items()}
        self._moments = {name: np.zeros((2, *shape), np.float32) for name, shape in shapes.items()}
        self._random, self._steps = random, 0
        # Once glibc has freed a block this large, it keeps the memory of a step's arrays for the next step.
        # To ask the system for it each time would take a quarter of the training's time.
        bytes(30 << 20)

    def train(
        self,
        epochs: int,
        batches: Callable[[int], Sequence[Batch]],
        loss: Callable[[Tape, Batch], None],
        dropout: float = 1,
    ) -> None:
        """Take a step for each batch that `batches` gives for an epoch. `loss` makes the forward pass."""
        # More threads would gain little on matrices this small, and their sums would vary by machine.
        with Progress(epochs, unit="epochs") as progress, threadpool_limits(1):
            for epoch in range(epochs):
                own = batches(epoch)
                for done, number in enumerate(self._random.permutation(len(own))):
                    loss(tape := Tape(self.weights, self._random, dropout), own[number])
                    tape.backward()
                    self._update(tape, (epoch + (done + 0.5) / len(own)) / epochs)
                progress.advance()

    def _update(self, tape: Tape, share: float) -> None:
        """Take a step with the normalized gradient. The rate warms up and decays with the `share` done."""
        rows = tape.used_rows
        self._steps += 1
        rate = _RATE * min(50 * share, 1, 1.5 * (1 - share))
        w = {name: tensor for name, tensor in tape.weights.items() if tensor.gradient is not None}
        norm = math.sqrt(sum(float(np.vdot(each.gradient, each.gradient)) for each in w.values()))
        clipped, unbiased = 1 / max(norm, 1e-3), math.sqrt(1 - 0.98**self._steps)
        for name, tensor in w.items():
            moments = self._moments[name][:, rows[name]] if name in rows else self._moments[name]
            (mean, square), gradient = moments, tensor.gradient * clipped
            mean *= 0.9
            mean += gradient
            gradient *= gradient
            gradient += 1e-16
            square *= 0.98
            square += gradient
            change = np.divide(mean, np.sqrt(square, out=gradient), out=gradient)
            change *= rate * unbiased * 0.1 / math.sqrt(0.02) * (3 if name == "embeddings" else 1)
            tensor.value *= 1 - rate * _WEIGHT_DECAY
            tensor.value -= change
            if name in rows:
                self.weights[name][rows[name]], self._moments[name][:, rows[name]] = tensor.value, moments


def cross_entropy(scores: Tensor, right: Array, real: Array, weight: float = 1) -> Array:
    """Add this loss's gradient to the scores that are `real`, and return their probabilities."""
    # The floor keeps out denormal numbers, which slow a processor down.
    shares: Array = np.exp(np.maximum(log_softmax(scores.value), -25)) * real[..., None]
    gradient = shares.copy()
    gradient[(*np.nonzero(real), right[real])] -= 1
    scores.receive(gradient * np.float32(weight))
    return shares
