import json
import os
import pickle
import random
import select
import sys
import time
from itertools import product
from pathlib import Path

import pytest

from asptag.grammar.request import Request
from asptag.parser import Parser
from asptag.runs.task import Task
from asptag.workbench.session import Session
from asptag.workbench.watching import Watched


def test_commands_from_a_pipe(cli):
    lines = "John sleeps\n:count they loves Mary\n:why\n:show pp\n:nonsense\n"
    lines += ":limit x\n:start NP\n:c the dog\n:quit\n:c a cat\n"
    run = cli("shell", stdin=lines)
    assert run.status == 0
    for expected in ("1 derivation", "0\tthey loves Mary", "1 feature clash", "Tree pp:", "1\tthe dog"):
        assert expected in run.out
    assert "a cat" not in run.out
    assert "no command ':nonsense'" in run.err and "'x' is not a whole number" in run.err


def test_preferences_and_rules_steer_later_sentences(cli, write):
    rules = write(':- tree(W, "pp_on_noun").', "r.lp")
    sentence = "John saw the man with a telescope"
    lines = f":format bracket\n:best {sentence}\n:with {rules}\n:best\n:with\n:best\n:prefer nonsense\n"
    run = cli("shell", stdin=lines)
    low, high, again = run.out.splitlines()
    assert low == again != high
    assert "nonsense" in run.err


def test_reloads_an_included_file_and_survives_its_being_broken(small, write, capsys):
    words = write("word he: pronoun", "words.tag")
    grammar = write(small.read_text() + "#include 'words.tag'")
    notices = []
    session = Session(Task(grammar=Request(str(grammar))), notices.append)

    def count(sentence):
        notices.clear()
        session.run(f":count {sentence}")
        return capsys.readouterr().out[:1]

    assert (count("he barks"), count("it barks")) == ("1", "0")
    assert count("he barks") == "1" and not notices
    words.write_text("word it: pronoun\n")
    assert count("it barks") == "1" and notices == ["reloaded g: 6 trees"]
    words.write_text("word he: pronuon\n")
    assert count("it barks") == "1" and "words.tag:1" in notices[0]
    words.unlink()
    assert count("it barks") == "1" and "cannot include" in notices[0]
    words.write_text("word he: pronoun\n")
    assert (count("he barks"), count("it barks")) == ("1", "0")


def test_a_spawned_worker_gets_the_last_good_version_of_a_broken_grammar(small):
    watched = Watched(Task(grammar=Request(str(small))))
    watched.refresh()
    small.write_text("tree t: S {")
    assert watched.changed() and "error" in watched.refresh()[0] and not watched.changed()
    assert pickle.loads(pickle.dumps(watched.parser)).parse("she barks").count() == 1


def test_starts_with_a_broken_grammar(cli, write):
    run = cli("shell", "-g", write("tree t: S {"), stdin="a\n:help\n")
    assert run.status == 0 and "g.tag:1" in run.err and ":reload" in run.out


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_at_a_terminal_ctrl_c_stops_a_parse_and_history_is_kept(tmp_path):
    pty = pytest.importorskip("pty")
    pytest.importorskip("readline")
    child, terminal = pty.fork()
    if not child:
        environment = {**os.environ, "ASPTAG_CACHE": str(tmp_path), "TERM": "dumb"}
        os.execve(sys.executable, [sys.executable, "-m", "asptag", "shell"], environment)

    def answer(typed, until=b"asptag> "):
        os.write(terminal, typed)
        seen = b""
        while until not in seen:
            assert select.select([terminal], [], [], 60)[0], seen
            seen += os.read(terminal, 65536)
        return seen

    try:
        answer(b"")
        answer(b":count John sleeps" + b" with the man" * 200 + b" today\n", until=b"today")
        time.sleep(1)
        answer(b"\x03")
        assert b"1\tJohn sleeps" in answer(b":count John sleeps\n")
        assert b"1\tJohn sleeps" in answer(b"\x10\n")  # Ctrl-P
        os.write(terminal, b":quit\n")
        assert os.waitpid(child, 0)[1] == 0
    finally:
        os.close(terminal)
    assert "John" in (tmp_path / "history").read_text()


PP = Path(__file__).parents[1] / "stored" / "readings-1.tag"
FIVE = "cats see dogs with hats with cats"


def counts(run):
    return [int(line.split("\t")[0]) for line in run.out.splitlines() if "\t" in line]


def test_answers_narrow_until_they_are_undone_or_the_sentence_changes(cli):
    first = json.loads(cli("choices", "-g", PP, "-f", "json", FIVE).out)["choices"][0]["count"]
    lines = [f":choices {FIVE}", "y 1", ":count", "undo", ":no 1", ":count", ":u", ":yes see>4", ":count"]
    lines += [":yes dogs>4", ":yes 99", ":count", f":count {FIVE}", ":count dogs see cats", ":undo"]
    run = cli("shell", "-g", PP, stdin="\n".join(lines))
    assert counts(run) == [first, 5 - first, 2, 2, 2, 1]
    for said in ("would leave no derivation", "give a number from 1", "no answer to take back"):
        assert said in run.err


def test_a_picked_reading_is_saved_and_found_again(cli, tmp_path):
    path, bracket = tmp_path / "new.tsv", ":format bracket\n"
    (high,) = cli("best", "-g", PP, "--require", "see>4", "-f", "bracket", FIVE).out.splitlines()
    lines = f"{bracket}:count {FIVE}\n:save {path}\n:yes see>4\n:pick\n:save {path}\n"
    run = cli("shell", "-g", PP, stdin=lines)
    assert "no reading has been chosen yet" in run.err and "which 1 of 5 derivations has" in run.out
    again = cli("shell", "-g", PP, "--suite", path, stdin=f"{bracket}:choices {FIVE}\n")
    assert high in run.out.splitlines() and again.out.splitlines() == [high]


def test_the_chart_is_built_once_for_all_the_answers(cli, monkeypatch, tmp_path):
    def parse(*arguments):
        with open(tmp_path / "parses", "a") as log:
            log.write("x")
        return plain(*arguments)

    plain = Parser.parse
    monkeypatch.setattr(Parser, "parse", parse)
    assert cli("shell", "-g", PP, stdin=f":choices {FIVE}\nn 1\nundo\ny 1\n:best\n").status == 0
    assert (tmp_path / "parses").read_text() == "x"


def test_25_saved_readings_teach_a_ranking_that_is_right_on_unseen_sentences(cli, write, tmp_path):
    """A tool goes with the verb and a garment with the noun, which no general preference can know."""
    animals, tools, garments = ["mice", "owls", "bats", "rats"], ["lenses", "torches"], ["hats", "coats"]
    nouns = [*animals, *tools, "coats"]
    grammar = write(PP.read_text() + "".join(f"word {noun}: noun\n" for noun in nouns))
    every = list(product(animals, animals, tools + garments))
    random.Random(1).shuffle(every)
    for name, own in (("seen", every[:25]), ("unseen", every[25:45])):
        lines = [
            f":count {who} see {whom} with {what}\n:yes {2 if what in tools else 3}>with\n:save\n"
            for who, whom, what in own
        ]
        cli("shell", "-g", grammar, "--suite", tmp_path / f"{name}.tsv", stdin="".join(lines))
    unseen = ("test", "-g", grammar, tmp_path / "unseen.tsv")
    assert "Readings: 20 of 20" not in cli(*unseen).out
    assert cli("learn", "-g", grammar, tmp_path / "seen.tsv", "-o", tmp_path / "r.ranking").status == 0
    assert "Readings: 20 of 20 ranked best" in cli(*unseen, "--ranking", tmp_path / "r.ranking").out
