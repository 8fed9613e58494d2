"""Ways to describe the interface as data, so that a release's description can be compared with today's."""

import argparse
import inspect
import json
from functools import reduce
from importlib import import_module

import asptag

PHRASES = "John saw the man with a telescope"
JSON_COMMANDS = [
    ["parse", "-f", "json", PHRASES],
    ["best", "-f", "json", "--prefer", "weights,depth", PHRASES],
    ["best", "-f", "json", "John slepes"],
    ["count", "-f", "json", PHRASES],
    ["ambiguity", "-f", "json", PHRASES],
    ["select", "--format", "json", "--passes", PHRASES],
    ["lexicalize", "--format", "json"],
    ["why", "-f", "json", "they loves Mary"],
    ["why", "-f", "json", "John loves"],
    ["why", "-f", "json", "John slepes"],
    ["why", "-f", "json", "loves Mary John the"],
    ["check", "-f", "json", "-g", "{stored}/release-1.tag"],
]
MEANINGS = ["-f", "json", "-g", "{stored}/release-2.tag"]
LATER_JSON_COMMANDS = [
    ["best", *MEANINGS, "Kim never saw dogs with hats"],
    ["best", *MEANINGS, "--robust", "cats see dogs hats"],
    ["why", *MEANINGS, "hats see dogs"],
    ["choices", *MEANINGS, "cats saw dogs with hats"],
    ["choices", *MEANINGS, "cats slepe"],
    ["best", "-f", "json", "-g", "{stored}/format-2.model", "-n", "2", "Peter sees the fox in a park."],
    [
        *("best", "-f", "json", "-g", "{stored}/readings-1.tag"),
        *("--ranking", "{stored}/format-1.ranking", "dogs see cats with hats"),
    ],
]
FUNCTIONS = [
    *("load", "loads", "dumps", "why", "check", "parse_all", "train", "learn", "evaluate"),
    *("Parser", "Parser.parse", "Rules", "Rules.load", "Derivation.to_nltk"),
    *(f"Forest.{name}" for name in ("count", "best", "ties", "ranked", "decision")),
    *(f"Forest.{name}" for name in ("where", "choices", "program", "result")),
]


def flags(command):
    """Each option of a command with the values that it is limited to, and `positional` if it takes any."""
    parser = argparse.ArgumentParser()
    import_module(f"asptag.cli.{command}").add_arguments(parser)
    names = ((name, action) for action in parser._actions for name in action.option_strings or ["positional"])
    return {name: sorted(action.choices or ()) for name, action in names}


def signature(name):
    """Each argument of a function of the library: its name, its kind and its default, if it has one."""
    arguments = inspect.signature(reduce(getattr, name.split("."), asptag)).parameters.values()
    return [
        [each.name, each.kind.name, None if each.default is each.empty else repr(each.default)]
        for each in arguments
        if each.name != "notify"
    ]


def fields(text):
    """The path and the type of every value in some JSON Lines, such as `derivations[].cost.nodes: int`."""

    def walk(value, path):
        if isinstance(value, dict):
            for key, inner in value.items():
                yield from walk(inner, f"{path}.{key}".replace(".children[].children[]", ".children[]"))
        elif isinstance(value, list):
            for inner in value:
                yield from walk(inner, f"{path}[]")
        elif value is not None:
            yield f"{path[1:]}: {type(value).__name__}"

    try:
        records = [json.loads(text)]
    except json.JSONDecodeError:
        records = [json.loads(line) for line in text.splitlines()]
    return sorted({field for record in records for field in walk(record, "")})
