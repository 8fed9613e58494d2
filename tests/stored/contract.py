"""Ways to describe the command line as data, so that a release's description can be compared with today's."""

import argparse
import json
from importlib import import_module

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


def flags(command):
    """Each option of a command with the values that it is limited to, and `positional` if it takes any."""
    parser = argparse.ArgumentParser()
    import_module(f"asptag.cli.{command}").add_arguments(parser)
    names = ((name, action) for action in parser._actions for name in action.option_strings or ["positional"])
    return {name: sorted(action.choices or ()) for name, action in names}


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
