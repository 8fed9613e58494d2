"""Reverse-mode automatic differentiation for the layers that the networks use.

A layer computes its value at once. In training it also records its backward function on the tape. Arrays are
indexed by sentence, then word, then unit.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Shapes = dict[str, tuple[int, ...]]


class Tensor:
    __slots__ = ("gradient", "value")

    def __init__(self, value: Array) -> None:
        self.value = value
        self.gradient: Any = None

    def receive(self, gradient: Array) -> None:
        self.gradient = gradient if self.gradient is None else self.gradient + gradient


def log_softmax(scores: Array) -> Array:
    shifted: Array = scores - scores.max(-1, keepdims=True)
    shifted -= np.log(np.exp(shifted).sum(-1, keepdims=True))
    return shifted


def scatter(rows: Array, values: Array, size: int) -> Array:
    """Scatter-add: return a table of `size` rows, with each value added to the row that `rows` names."""
    width = values.shape[-1]
    table = np.zeros(size * width, values.dtype)
    places = rows[..., None] * width + np.arange(width)
    # add.at is quick only in one dimension.
    np.add.at(table, places.ravel(), np.broadcast_to(values, places.shape).ravel())
    return table.reshape(size, width)


def _flat(array: Array) -> Array:
    return array.reshape(-1, array.shape[-1])


class Tape:
    """One forward pass of a network. `tape[name]` is one of its weights."""

    def __init__(
        self, weights: Mapping[str, Array], random: np.random.Generator | None = None, dropout: float = 1
    ) -> None:
        """With `random` the pass is for training, and `dropout` scales each layer's rate of dropout."""
        self.weights = {name: Tensor(array) for name, array in weights.items()}
        self.used_rows: dict[str, Array] = {}
        """For each table that `embed` has narrowed, the rows that its tensor holds."""
        self._random, self._dropout = random, dropout
        self._steps: list[tuple[Tensor, Callable[[Array], None]]] = []

    def __getitem__(self, name: str) -> Tensor:
        return self.weights[name]

    def _record(self, value: Array, back: Callable[[Array], None]) -> Tensor:
        result = Tensor(value)
        if self._random:
            self._steps.append((result, back))
        return result

    def backward(self) -> None:
        while self._steps:
            result, back = self._steps.pop()
            if result.gradient is not None:
                back(result.gradient)

    def add(self, *terms: Tensor) -> Tensor:
        def back(gradient: Array) -> None:
            for term in terms:
                term.receive(gradient)

        return self._record(sum((term.value for term in terms[1:]), terms[0].value), back)

    def scale(self, x: Tensor, factors: Array) -> Tensor:
        return self._record(x.value * factors, lambda gradient: x.receive(gradient * factors))

    def leaky_relu(self, x: Tensor) -> Tensor:
        return self.scale(x, (x.value > 0) * np.float32(0.9) + np.float32(0.1))

    def dropout(self, x: Tensor, rate: float) -> Tensor:
        if not self._random:
            return x
        rate *= self._dropout
        kept = self._random.integers(256, size=x.value.shape, dtype=np.uint8) >= round(256 * rate)
        return self.scale(x, kept * np.float32(1 / (1 - rate)))

    def dense(self, x: Tensor, name: str) -> Tensor:
        """Apply the linear layer of this name, with its bias if it has one."""
        weights, bias = self[name], self.weights.get(f"{name}-bias")

        def back(gradient: Array) -> None:
            flat = _flat(gradient)
            weights.receive(_flat(x.value).T @ flat)
            x.receive((flat @ weights.value.T).reshape(x.value.shape))
            if bias:
                bias.receive(flat.sum(0))

        value = _flat(x.value) @ weights.value
        if bias:
            value += bias.value
        return self._record(value.reshape(*x.value.shape[:-1], -1), back)

    def embed(self, name: str, numbers: Array) -> Tensor:
        """Like `rows`, once in a pass, for a large table. Only the rows that are used get a gradient."""
        if self._random:
            self.used_rows[name], places = np.unique(numbers, return_inverse=True)
            self.weights[name] = Tensor(self[name].value[self.used_rows[name]])
            numbers = places.reshape(numbers.shape)
        return self.rows(self[name], numbers)

    def rows(self, table: Tensor, numbers: Array) -> Tensor:
        """The sum of the rows that the last axis of `numbers` lists. The table's other axes count as one."""
        flat = _flat(table.value)

        def back(gradient: Array) -> None:
            table.receive(scatter(numbers, gradient[..., None, :], len(flat)).reshape(table.value.shape))

        return self._record(flat[numbers].sum(-2), back)

    def mix(self, shares: Array, x: Tensor) -> Tensor:
        """For each word, the weighted sum of all words' vectors."""
        return self._record(shares @ x.value, lambda gradient: x.receive(shares.swapaxes(-1, -2) @ gradient))

    def products(self, x: Tensor, y: Tensor) -> Tensor:
        """The dot product of each vector of x with each of y."""

        def back(gradient: Array) -> None:
            x.receive(gradient @ y.value)
            y.receive(gradient.swapaxes(-1, -2) @ x.value)

        return self._record(x.value @ y.value.swapaxes(-1, -2), back)

    def pick(self, x: Tensor, units: Array) -> Tensor:
        """For each pair of words i and j, the unit of word i that `units[i, j]` names."""

        def back(gradient: Array) -> None:
            chosen = np.eye(x.value.shape[-1], dtype=gradient.dtype)[units]
            x.receive((gradient.swapaxes(0, 1) @ chosen).swapaxes(0, 1))

        return self._record(x.value[:, np.arange(len(units))[:, None], units], back)

    def softmax(self, x: Tensor) -> Tensor:
        shares = np.exp(log_softmax(x.value))
        return self._record(shares, lambda g: x.receive(shares * (g - (g * shares).sum(-1, keepdims=True))))

    def lstm(self, inputs: Tensor, recurrent: Tensor, lengths: Array) -> Tensor:
        """A bidirectional LSTM. `inputs` has what each word adds to the four gates of either direction."""
        count, longest, _ = inputs.value.shape
        size, weights = recurrent.value.shape[1], recurrent.value
        places = np.arange(longest)[:, None]
        # Reversing each sentence, with its padding left at the end, lets both directions step together.
        mirror = np.arange(count), np.where(places < lengths, lengths - 1 - places, places)

        def by_step(x: Array) -> Array:
            half = x.shape[-1] // 2
            both = x[..., :half].swapaxes(0, 1), x[..., half:][mirror]
            return np.stack(both, 1, out=np.empty((longest, 2, count, half), x.dtype))

        def by_sentence(x: Array) -> Array:
            return np.concatenate([x[:, 0].swapaxes(0, 1), x[mirror[1].T, 1, mirror[0][:, None]]], -1)

        gates = by_step(inputs.value)
        cells, states = np.zeros((2, longest + 1, 2, count, size), gates.dtype)
        enter, keep, show, new = (gates[..., n * size : (n + 1) * size] for n in range(4))
        # One tanh serves all four, since (1 + tanh) / 2 is a sigmoid.
        slope = np.repeat(np.array([0.5, 0.5, 0.5, 1], gates.dtype), size)
        lift = 1 - slope
        for step, now in enumerate(gates):
            now += states[step] @ weights
            np.tanh(now, out=now)
            now *= slope
            now += lift
            cell = np.add(keep[step] * cells[step], enter[step] * new[step], out=cells[step + 1])
            np.multiply(show[step], np.tanh(cell), out=states[step + 1])

        def back(gradient: Array) -> None:
            squashed, turned = np.tanh(cells[1:]), np.ascontiguousarray(weights.swapaxes(1, 2))
            through = show * (1 - squashed * squashed)
            slopes = gates - lift
            slopes *= slopes
            np.subtract(slope * slope, slopes, out=slopes)
            slopes /= slope
            to_state, to_cell = np.zeros_like(cells[:2])
            for step, given in reversed(list(enumerate(by_step(gradient)))):
                to_state += given
                to_cell += to_state * through[step]
                parts = to_cell * new[step], to_cell * cells[step], to_state * squashed[step]
                slopes[step] *= np.concatenate([*parts, to_cell * enter[step]], -1)
                to_cell *= keep[step]
                to_state = slopes[step] @ turned
            recurrent.receive(np.stack([_flat(states[:-1, way]).T @ _flat(slopes[:, way]) for way in (0, 1)]))
            inputs.receive(by_sentence(slopes))

        return self._record(by_sentence(states[1:]), back)
