"""The libraries of the `train` extra. Parsing with a finished model needs none of them."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from asptag.errors import AsptagError

_MODULES = {"python-crfsuite": "pycrfsuite"}


def library(name: str) -> Any:
    try:
        return import_module(_MODULES.get(name, name))
    except ImportError:
        advice = 'install asptag with its extra "train": in a checkout, pip install ".[train]"'
        raise AsptagError(f"this needs the library {name}; {advice}") from None
