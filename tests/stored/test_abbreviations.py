"""An abbreviation of an option keeps the meaning that it had in a release."""

import json
from pathlib import Path

import pytest

from asptag.cli import COMMANDS
from asptag.cli.abbreviations import spelled_out
from tests.stored import contract


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.glob("release-?.json")), ids=lambda p: p.stem)
def test_every_abbreviation_that_was_unambiguous_is_spelled_out(path):
    for command, options in json.loads(path.read_text("utf-8"))["flags"].items():
        for option in (each for each in options if each.startswith("--")):
            for short in (option[:end] for end in range(3, len(option) + 1)):
                if short == option or sum(each.startswith(short) for each in options) == 1:
                    assert spelled_out([command, short, f"{short}=x"]) == [command, option, f"{option}=x"]


@pytest.mark.parametrize("command", COMMANDS)
def test_no_option_is_taken_for_an_abbreviation_of_an_older_one(command):
    words = [command, *contract.flags(command)]
    assert spelled_out(words) == words


def test_what_follows_two_dashes_is_left_alone():
    assert spelled_out(["best", "--pre", "--", "--pre"]) == ["best", "--prefer", "--", "--pre"]
