"""asptag count: the number of derivations of each sentence."""

from __future__ import annotations

import argparse

from asptag.cli import running


def add_arguments(parser: argparse.ArgumentParser) -> None:
    running.add_arguments(parser, ("text", "json"))


def run(args: argparse.Namespace) -> int:
    return running.run(args)
