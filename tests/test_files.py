import codecs
import io
import os
import subprocess
import sys
import tracemalloc
import unicodedata

import pytest

from asptag import files
from asptag.errors import AsptagError
from asptag.text import sentences

TEXT = "l'été arrive\nZoë dort\n"


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "in.txt").write_bytes(data)
        return tmp_path / "in.txt"

    return save


class Trickle(io.RawIOBase):
    """A pipe that gives one piece at each read."""

    def __init__(self, pieces):
        self.pieces = list(pieces)

    def readable(self):
        return True

    def readinto(self, buffer):
        piece = self.pieces.pop(0) if self.pieces else b""
        buffer[: len(piece)] = piece
        return len(piece)


@pytest.fixture
def piped(monkeypatch):
    def pipe(pieces):
        raw = Trickle(pieces)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(raw)))
        return raw

    return pipe


@pytest.mark.parametrize("codec", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_unicode_reads_the_same_however_it_is_saved_or_cut(saved, piped, codec, mark, end):
    data = (mark + unicodedata.normalize("NFD", TEXT).replace("\n", end)).encode(codec)
    assert files.read_text(saved(data)) == TEXT
    assert files.read_text(saved(data), "cp1251") == TEXT
    piped(bytes([byte]) for byte in data)
    assert list(files.lines("-")) == TEXT.splitlines()


@pytest.mark.parametrize("text", ["猫 が 寝る\n", "кот спит\n", "一匹\n", "あいうえお\n", "राम सोता\n", "a"])
@pytest.mark.parametrize("codec", ["utf-16-le", "utf-16-be"])
def test_unmarked_utf16_is_found_in_any_script(saved, text, codec):
    assert files.read_text(saved(text.encode(codec))) == text


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        (TEXT, "cp1252"),
        (TEXT, "mac-roman"),
        ("кот\n", "cp1251"),
        ("猫\n", "shift_jis"),
        ("猫\n", "iso2022_jp"),
    ],
)
def test_encoding_option_settles_a_code_page(saved, piped, text, codec):
    assert files.read_text(saved(text.encode(codec)), codec) == text
    piped([b"plain\n", text.encode(codec)])
    assert files.read_text("-", codec) == "plain\n" + text


def test_code_page_is_not_guessed(saved):
    with pytest.raises(AsptagError, match=r"in.txt:30001: byte 0xE9 .* --encoding cp1252"):
        files.read_text(saved(b"fine\r\n" * 30000 + b"caf\xe9\r\n"))


def test_whole_file_decides_between_utf8_and_the_code_page(saved):
    text = "Ã©\n" + "x" * 100_000 + "é"
    assert files.read_text(saved(text.encode("cp1252")), "cp1252") == text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "not a text file"),
        (b"\0" * 64, "not a text file"),
        (b"a \0cat sleeps\nMary runs\n", "not a text file"),
        (b"text\n" * 20000 + b"\0", "20001: a zero byte"),
        (codecs.BOM_UTF16_LE + b"a\0b", "damaged"),
    ],
    ids=["picture", "zeros", "stray zero", "late zero", "cut short"],
)
def test_what_is_not_text_is_refused(saved, data, cause):
    with pytest.raises(AsptagError, match=cause):
        files.read_text(saved(data))


def test_missing_file_folder_and_unknown_encoding_are_errors_at_the_call(tmp_path, saved):
    with pytest.raises(AsptagError, match="absent: no such file"):
        sentences.read(tmp_path / "absent")
    with pytest.raises(AsptagError, match="folder"):
        sentences.read(tmp_path)
    for name in ("klingon", "base64", "", "idna"):
        with pytest.raises(AsptagError, match=f"unknown encoding '{name}'"):
            sentences.read(saved(b"fine"), name)


def test_sentences_leave_out_blank_lines_comments_and_counts(saved):
    text = "# title\n\n \xa0\n  # note\n12\tJohn sleeps\t\n"
    text += "3 \x1b[01;31m\x1b[Kdogs\x1b[m bark\n1\t#script\n\ufeffit’s\xa0C#"
    assert list(sentences.read(saved(text.encode()))) == [
        "John sleeps",
        "3 dogs bark",
        "#script",
        "it’s\xa0C#",
    ]


@pytest.mark.parametrize("end", [b"\n", b"\r"])
def test_a_line_of_a_pipe_is_given_before_the_next_is_read(piped, end):
    raw = piped([b"a" + end, b"b" + end])
    assert next(sentences.read("-")) == "a"
    assert raw.pieces == [b"b" + end]


def test_sentences_take_constant_memory(saved):
    path = saved((b"John sleeps " * 20 + b"\n") * 20_000)
    tracemalloc.start()
    number = sum(1 for _ in sentences.read(path, "cp1252"))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert number == 20_000
    assert peak < path.stat().st_size / 5


def test_normalizing_keeps_the_joiners_that_persian_spells_with():
    assert files.normalize("e\u200b\u0301 \u2019\u202fco\xadop می\u200cرود") == "é ' coop می\u200cرود"


def test_failed_write_leaves_the_old_file_and_no_draft(saved):
    path = saved(b"old")
    with pytest.raises(KeyError), files.replacing(path) as stream:
        stream.write("new")
        raise KeyError
    assert path.read_text() == "old"
    assert os.listdir(path.parent) == [path.name]


def test_replacing_follows_a_link_and_keeps_permissions(saved):
    path = saved(b"old")
    path.chmod(0o640)
    link = path.with_name("link")
    link.symlink_to(path)
    with files.replacing(link) as stream:
        stream.write("é\n")
    assert link.is_symlink()
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == ("é\n".encode(), 0o640)


def test_standard_output_is_written_to_and_not_replaced(capfd):
    with files.replacing("/dev/stdout") as stream:
        stream.write("shown")
    assert capfd.readouterr().out == "shown"


def test_writing_into_a_missing_folder_names_the_cause(tmp_path):
    with pytest.raises(AsptagError, match="folder does not exist"), files.replacing(tmp_path / "no" / "out"):
        pass


def test_a_guarded_output_cannot_be_read_under_any_name(tmp_path):
    (tmp_path / "out").write_text("kept")
    (tmp_path / "link").hardlink_to(tmp_path / "out")
    with pytest.raises(AsptagError, match="out is also an input"), files.guarding(tmp_path / "out"):
        files.read_text(tmp_path / "link")
    assert files.read_text(tmp_path / "link") == "kept"


@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM"])
@pytest.mark.parametrize("moment", ["stream.flush(); stop()", "os.fsync = stop"])
def test_an_interrupted_write_leaves_one_whole_file_and_no_other(tmp_path, stop, moment):
    (tmp_path / "out").write_text("old")
    script = f"""import os, signal
from asptag import files
signal.signal(signal.SIGINT, signal.SIG_DFL)
stop = lambda *_: os.kill(os.getpid(), signal.{stop})
with files.replacing("out") as stream:
    stream.write("new"); {moment}
"""
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path).returncode < 0
    left = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert left == {"out": "new" if "fsync" in moment else "old"}
