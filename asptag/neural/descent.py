"""Gradient descent on a network's arrays, with Adam (Kingma and Ba 2015)."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from asptag.neural.tape import Array, Tensor, log_softmax

_RATE = 4e-3
_DECAY = 0.05


class Descent:
    def __init__(self, shapes: Mapping[str, tuple[int, ...]], random: np.random.Generator) -> None:
        def initial(name: str, shape: tuple[int, ...]) -> Array:
            if len(shape) == 1:
                return np.zeros(shape, np.float32)
            spread = {"embeddings": 0.05, "supertags": 0.01, "arc": 0.01}.get(
                name, 0.5 / math.sqrt(shape[-2])
            )
            return random.normal(0, spread, shape).astype(np.float32)

        self.weights = {name: initial(name, shape) for name, shape in shapes.items()}
        self._moments = {name: np.zeros((2, *shape), np.float32) for name, shape in shapes.items()}
        self._steps = 0
        # Once glibc has freed a block this large, it keeps the memory of a step's arrays for the next step.
        # To ask the system for it each time would take a quarter of the training's time.
        bytes(30 << 20)

    def tensors(self, rows: Mapping[str, Array]) -> dict[str, Tensor]:
        """The weights for one step. Of a large table, it sees and changes only the `rows` that it uses."""
        return {name: Tensor(a[rows[name]] if name in rows else a) for name, a in self.weights.items()}

    def update(self, w: Mapping[str, Tensor], rows: Mapping[str, Array], share: float) -> None:
        """Move the tensors that have a gradient. `share` says how much of the training is done."""
        self._steps += 1
        rate = _RATE * min(50 * share, 1, 1.5 * (1 - share))
        w = {name: tensor for name, tensor in w.items() if tensor.gradient is not None}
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
            tensor.value *= 1 - rate * _DECAY
            tensor.value -= change
            if name in rows:
                self.weights[name][rows[name]], self._moments[name][:, rows[name]] = tensor.value, moments


def teach(scores: Tensor, right: Array, real: Array, weight: float = 1) -> Array:
    """Give the scores the gradient of their cross-entropy. Returns the probabilities; padding has none."""
    # The floor keeps out denormal numbers, which slow a processor down.
    shares: Array = np.exp(np.maximum(log_softmax(scores.value), -25)) * real[..., None]
    gradient = shares.copy()
    gradient[(*np.nonzero(real), right[real])] -= 1
    scores.receive(gradient * np.float32(weight))
    return shares


def renumbered(numbers: Array) -> tuple[Array, Array]:
    """The distinct numbers, and each number's place among them."""
    used, places = np.unique(numbers, return_inverse=True)
    return used, places.reshape(numbers.shape)
