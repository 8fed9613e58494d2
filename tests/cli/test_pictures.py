"""--steps and --features, on the command line and in the library."""

import asptag


def test_the_library_draws_the_steps_that_the_command_does(cli, english):
    best = english.parse("Kim often sleeps").best()
    for format in ("text", "svg", "latex"):
        out = cli("best", "--steps", "--features", "case", "-f", format, "Kim often sleeps").out
        assert "Step 3. Unify" in out
        assert (
            out.partition("Step 1")[2]
            == asptag.dumps(best, format, steps=True, features="case").partition("Step 1")[2]
        )
    assert "Step 2. Adjoin" in str(best.steps()) and "Step 2. Adjoin" in best.steps()._repr_svg_()


def test_the_library_shows_a_words_trees(cli, english):
    assert (
        asptag.show(english, "saw", within="Kim saw Sandy") == cli("show", "saw", "--in", "Kim saw Sandy").out
    )
    assert (
        asptag.show("english", "the", "svg", features="agr")
        == cli("show", "the", "-f", "svg", "--features", "agr").out
    )


def test_a_format_that_cannot_draw_steps_says_so(cli):
    assert "not in json" in cli("parse", "--steps", "-f", "json", "Kim sleeps").err


def test_a_pdf_is_refused_and_nothing_is_written(cli, tmp_path):
    for words in (["best", "Kim sleeps"], ["best", "-f", "latex", "Kim sleeps"], ["show", "the"]):
        run = cli(*words, "-o", tmp_path / "x.PDF")
        assert run.status == 2 and "cannot write PDF; write a .tex file" in run.err
    assert not (tmp_path / "x.PDF").exists()


def test_two_quoted_sentences_get_a_notice_and_a_full_stop_gets_none_in_text(cli):
    assert "read as one sentence" in cli("count", "Kim sleeps", "Sandy sleeps").err
    assert cli("count", "Kim", "sleeps").err == cli("best", "Kim sleeps.").err == ""
    assert "dropped the final '.'" in cli("best", "-f", "bracket", "Kim sleeps.").err
