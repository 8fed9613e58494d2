"""Classes that give no tree."""

from __future__ import annotations

from collections.abc import Iterator

from asptag.errors import LimitError
from asptag.grammar.grammar import Grammar
from asptag.metagrammar.classes import Alternative
from asptag.workbench.check.faults import Fault
from asptag.workbench.classes import reasons


def faults(grammar: Grammar) -> Iterator[Fault]:
    for classes in grammar.classes:
        failed: dict[str, list[Alternative]] = {}
        try:
            for name, alternative in classes.failures():
                failed.setdefault(name, []).append(alternative)
        except LimitError as error:
            yield Fault("idle-class", error.message, error.source)
        for name, alternatives in failed.items():
            whole = alternatives[0].trace[:1] == (name,)
            kind, what = ("no-model", "has no model") if whole else ("idle-class", "is part of no model")
            for reason in reasons(alternatives):
                message = f"the class {name} {what}: {reason.summary}"
                yield Fault(kind, message, classes.sources.get(name), remarks=reason.remarks)
