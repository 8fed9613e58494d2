"""The encodings and grammars that ship with the package."""

from __future__ import annotations

import os
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the two folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

ENCODINGS = _ROOT / "encodings"
GRAMMARS = _ROOT / "grammars"

_NEWER = ("german",)


@cache
def encoding(name: str) -> str:
    """The text of `encodings/NAME.lp`."""
    return (ENCODINGS / f"{name}.lp").read_text("utf-8")


def bundled_grammars(*folders: str) -> dict[str, Path]:
    """Return the main file of each bundled grammar and trained model, by name.

    A newer name gives way to a user's file or folder of that name, in the working folder or in `folders`.
    """
    found = {path.stem: path for path in sorted(GRAMMARS.iterdir()) if path.suffix in (".tag", ".model")}
    others = [each for each in (os.curdir, *folders) if os.path.realpath(each) != os.path.realpath(GRAMMARS)]
    taken = {name for name in _NEWER for folder in others if os.path.exists(Path(folder, name))}
    return {name: path for name, path in found.items() if name not in taken}


def cache_folder() -> Path:
    """Return the folder for what can be compiled again at any time."""
    if chosen := os.environ.get("ASPTAG_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("asptag", appauthor=False, opinion=False)
