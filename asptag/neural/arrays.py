"""Quantized weights: a 16-bit scale for each row, then one byte for each weight."""

from __future__ import annotations

import math

import numpy as np

from asptag.neural.tape import Array


def packed(array: Array) -> bytes:
    largest = np.maximum(abs(array).max(-1, keepdims=True), 1e-3).astype("<f2")
    return bytes(largest.tobytes() + np.rint(array / largest * 127).clip(-127, 127).astype("i1").tobytes())


def unpacked(data: bytes, shape: tuple[int, ...]) -> Array:
    """Raises ValueError if the bytes are no array of that shape."""
    rows = math.prod(shape[:-1])
    largest = np.frombuffer(data, "<f2", rows).astype(np.float32).reshape(*shape[:-1], 1)
    if not np.isfinite(largest).all():
        raise ValueError("a scale is not a number")
    array: Array = np.frombuffer(data, "i1", offset=2 * rows).reshape(shape) * (largest / 127)
    return array
