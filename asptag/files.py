"""The one place that opens and decodes users' files, and the safe way to write one."""

from __future__ import annotations

import codecs
import io
import os
import re
import signal
import stat
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from itertools import chain
from pathlib import Path
from typing import IO, Any, TextIO

from asptag.errors import AsptagError, Source

FilePath = str | os.PathLike[str]

_BLOCK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),  # Before UTF-16's mark, which it starts with.
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
# The zero-width joiner and non-joiner stay: Persian and the Indic scripts spell with them.
_INVISIBLE = "\xad\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff"
_SPACES = "\xa0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_PLAIN = str.maketrans("‘’" + _SPACES, "''" + " " * len(_SPACES), _INVISIBLE)


def normalize(text: str) -> str:
    """Text as it is compared: composed accents, plain apostrophes and spaces, no invisible marks."""
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_PLAIN))


def several(paths: FilePath | Iterable[FilePath]) -> list[FilePath]:
    """Return one path, or any number of them, as a list."""
    return [paths] if isinstance(paths, str | os.PathLike) else list(paths)


class _OverwriteError(Exception):
    """It is no AsptagError, so that nothing reports it as a fault of the input and goes on to write."""


_outputs: dict[tuple[int, int], str] = {}
"""The name of each file that is being guarded, by its device and inode."""


@contextmanager
def guarding(*outputs: FilePath | IO[str]) -> Iterator[None]:
    """Refuse to read these files, which are about to be written. An inner guard replaces an outer one."""
    global _outputs
    outer, _outputs = _outputs, {}
    for each in outputs:
        if identity := _identity(each):
            _outputs[identity] = "that standard output goes to" if each is sys.stdout else str(each)
    try:
        yield
    except _OverwriteError as error:
        raise AsptagError(str(error)) from None
    finally:
        _outputs = outer


def protect(*inputs: FilePath | IO[str] | None) -> None:
    """Stop the guarded work if one of these inputs is its output. `open_input` does this for each file."""
    for identity in map(_identity, inputs if _outputs else ()):
        if identity in _outputs:
            raise _OverwriteError(f"the output file {_outputs[identity]} is also an input, and would be lost")


def _identity(file: FilePath | IO[str] | None) -> tuple[int, int] | None:
    """Return the device and inode of a regular file, which are the same under all its names."""
    with suppress(OSError, ValueError):
        found = os.stat(file if isinstance(file, str | os.PathLike) else file.fileno()) if file else None
        if found and stat.S_ISREG(found.st_mode):
            return found.st_dev, found.st_ino
    return None


def open_input(path: FilePath) -> IO[bytes]:
    """Open a user's file for reading. Every reader comes through here, so no input can be overwritten."""
    protect(path)
    return open(path, "rb")


def read_text(path: FilePath, encoding: str | None = None) -> str:
    """A whole file, with composed accents and "\\n" for every line end."""
    return unicodedata.normalize("NFC", "".join(pieces(path, encoding)))


def lines(path: FilePath, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file, or of standard input for "-", without their ends and as they arrive."""
    return _lines(pieces(path, encoding))


def pieces(path: FilePath, encoding: str | None = None) -> Iterator[str]:
    """A file's text in pieces of bounded size, with "\\n" line ends but accents as they were saved.

    A file that is marked as Unicode, or is valid UTF-8, is read as such whatever `encoding` says, since one
    option covers all the files of a run. A file that cannot be opened is an error at once.
    """
    _check_encoding(encoding)
    text = _opened(os.fspath(path), encoding)
    next(text)
    return text


def _check_encoding(encoding: str | None, source: Source | None = None) -> None:
    try:
        if encoding is not None:
            b"\n\n\n\n".decode(encoding, "replace")
    except (LookupError, ValueError):
        advice = "some usual ones are cp1252, latin-1, cp1251 and mac-roman"
        raise AsptagError(f"unknown encoding '{encoding}'; {advice}", source) from None


def _opened(path: str, encoding: str | None) -> Iterator[str]:
    """Yield "" as soon as the file is open, and then its text.

    The caller takes the "" at once, because only a generator that has started closes its file when it is
    dropped.
    """
    name = "standard input" if path == "-" else path
    if path == "-" and sys.stdin is None:
        raise AsptagError("standard input is closed")
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else open_input(path) as stream:
            yield ""
            yield from _text(stream, name, encoding)
    except IsADirectoryError:
        raise AsptagError("this is a folder, not a file", Source(name)) from None
    except FileNotFoundError:
        raise AsptagError("no such file", Source(name)) from None
    except (OSError, ValueError) as error:
        raise AsptagError(
            f"cannot read it: {getattr(error, 'strerror', None) or error}", Source(name)
        ) from None


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    read = getattr(stream, "read1", stream.read)  # read1 does not wait for a pipe to fill the block.
    while block := read(_BLOCK):
        yield block


def _text(stream: IO[bytes], name: str, encoding: str | None) -> Iterator[str]:
    start = stream.tell() if stream.seekable() and not stream.isatty() else None
    blocks, head = _blocks(stream), b""
    for block in blocks:
        head += block
        if len(head) >= 4 or (head[-1:] in b"\r\n" and b"\0" not in head):
            break
    codec = _evident_codec(head, name)
    fallback = None if codec else _declared_codec(head, name) or encoding
    if fallback and start is not None:
        # A few bytes of a code page may happen to be valid UTF-8, so the whole file decides if it can.
        codec = "utf-8" if _is_utf8(chain([head], blocks)) else fallback
        stream.seek(start)
        blocks, head, fallback = _blocks(stream), b"", None
    yield from _decode(chain([head], blocks), name, codec or "utf-8", fallback)


def _evident_codec(head: bytes, name: str) -> str | None:
    """Return the Unicode encoding that a byte-order mark or the pattern of zero bytes shows, or None."""
    for mark, codec in _MARKS:
        if head.startswith(mark):
            return codec
    if b"\0" not in head:
        return None
    readings = {}
    for codec in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        with suppress(UnicodeError):
            text = codecs.getincrementaldecoder(codec)().decode(head[:4096])
            if not _CONTROL.search(text) and not _has_stray_zero(head[:4096], text):
                readings[codec] = (sum(map(text.count, " \t\r\n")), len(text.encode("ascii", "ignore")))
    best = max(readings, key=readings.__getitem__, default=None)
    if best is None or not (readings[best][0] or readings[best][1] * 4 >= len(head[:4096])):
        raise AsptagError("this is not a text file; save it as plain text, in UTF-8", Source(name))
    return best


def _has_stray_zero(data: bytes, wide: str) -> bool:
    """Whether this is UTF-8 with a zero byte in it, which as UTF-16 would read as a run of Chinese."""
    if 0 < wide.count("\n") == data.count(b"\n"):
        return False
    # Tabs can make a quarter of a table, so very few zeros also count as stray.
    rare = sum(byte < 0x20 for byte in data) * 4 < len(data) or data.count(0) * 50 < len(data)
    return rare and _is_utf8([data], whole=False)


def _declared_codec(head: bytes, name: str) -> str | None:
    declared = _XML_DECLARATION.match(head)
    if not declared or declared[1].lower().startswith(b"utf"):
        return None
    _check_encoding(declared[1].decode(), Source(name, 1))
    return declared[1].decode()


def _is_utf8(blocks: Iterable[bytes], whole: bool = True) -> bool:
    decode = codecs.getincrementaldecoder("utf-8")().decode
    try:
        # The ISO 2022 encodings use only ASCII's bytes, and give themselves away by their escapes.
        return not any("\x1b$" in decode(block) for block in blocks) and not decode(b"", whole)
    except UnicodeError:
        return False


def _decode(blocks: Iterable[bytes], name: str, codec: str, fallback: str | None) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(codec)()
    line, after_return, at_start = 1, False, True
    for block in chain(filter(None, blocks), [b""]):
        fault, data = None, decoder.getstate()[0] + block
        if fallback and not _is_utf8([data], whole=not block):
            codec, fallback, block = fallback, None, data
            decoder = codecs.getincrementaldecoder(codec)()
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeDecodeError as error:
            text = error.object[: error.start].decode(codec, "replace")
            fault = _undecodable(error.object[error.start], codec)
        if "\0" in text:
            text, fault = text[: text.index("\0")], "a zero byte: this is not a text file"
        if text:
            # A return ends its line at once, so that a pipe is not kept waiting for a line feed.
            text, after_return = text.removeprefix("\n") if after_return else text, text.endswith("\r")
            text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\x1a", "")
            yield text.lstrip("\ufeff") if at_start else text
            line, at_start = line + text.count("\n"), False
        if fault:
            raise AsptagError(fault, Source(name, line))


def _undecodable(byte: int, codec: str) -> str:
    fault = f"byte 0x{byte:02X} is not valid {codec.upper()}"
    if codecs.lookup(codec).name != "utf-8":
        return f"{fault}; the file is damaged, or in another encoding"
    return f"{fault}; save the file as UTF-8, or name its encoding, as in --encoding cp1252"


def _lines(text: Iterable[str]) -> Iterator[str]:
    begun: list[str] = []
    for piece in text:
        *ended, rest = piece.split("\n")
        for end in ended:
            yield unicodedata.normalize("NFC", "".join([*begun, end]))
            begun.clear()
        begun.append(rest)
    if any(begun):
        yield unicodedata.normalize("NFC", "".join(begun))


@contextmanager
def replacing(path: FilePath) -> Iterator[TextIO]:
    """A UTF-8 stream (bytes go to its `buffer`) that takes the file's place only if all goes well."""
    name = os.fspath(path)
    if os.path.isdir(name):
        raise AsptagError("this is a folder, not a file", Source(name))
    own = os.path.abspath(name).startswith(("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/self/fd/"))
    if own or (os.path.exists(name) and not os.path.isfile(name)):
        # A device or a pipe cannot be replaced, and a redirected stream must keep what it already holds.
        with _writing(name, lambda: open(name, "ab")) as stream:
            yield stream
        return
    target = os.path.realpath(name)
    if os.path.exists(target) and not os.access(target, os.W_OK):
        raise AsptagError("cannot write it: it is read-only", Source(name))
    import tempfile

    # This file has no name, so nothing is left of it however the process ends.
    with _writing(name, lambda: tempfile.TemporaryFile(dir=os.path.dirname(target))) as stream:
        yield stream
        stream.flush()
        stream.buffer.seek(0)
        _replace(target, stream.buffer)


def _replace(target: str, content: IO[bytes]) -> None:
    """Replace a file atomically, and keep its permissions and owner. Ctrl-C waits until that is done."""
    draft = os.path.join(os.path.dirname(target), f".asptag-{os.urandom(6).hex()}.tmp")
    with ExitStack() as stack:
        if hasattr(signal, "pthread_sigmask"):
            mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM})
            stack.callback(signal.pthread_sigmask, signal.SIG_SETMASK, mask)
        stack.callback(Path(draft).unlink, missing_ok=True)
        with open(draft, "xb") as stream:
            with suppress(OSError):
                old = os.stat(target)
                os.chmod(draft, stat.S_IMODE(old.st_mode))
                if hasattr(os, "chown"):
                    os.chown(draft, old.st_uid, old.st_gid)
            stream.writelines(_blocks(content))
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(draft, target)


def _writing(name: str, opener: Callable[[], Any]) -> TextIO:
    try:
        return io.TextIOWrapper(opener(), encoding="utf-8", errors="backslashreplace", newline="\n")
    except OSError as error:
        reason = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
        raise AsptagError(f"cannot write it: {reason}", Source(name)) from None
