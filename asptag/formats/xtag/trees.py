"""Reads XTAG's tree files, which are Lisp lists: a header and then a tree, for each tree."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.xtag.equations import Equations
from asptag.formats.xtag.folder import XtagFolder, tree_name
from asptag.grammar.trees import Kind, Node, Tree

_TOKEN = re.compile(r'"(?:\\.|[^"\\])*"|[()"]|[^\s()"]+', re.DOTALL)
_MARKS = {":substp": Kind.SLOT, ":footp": Kind.FOOT, ":headp": Kind.ANCHOR}


@dataclass(slots=True)
class _LispForm:
    """A Lisp list, or an atom if it has `text`."""

    file: str
    line: int
    text: str | None = None
    items: list[_LispForm] = field(default_factory=list)

    @property
    def source(self) -> Source:
        return Source(self.file, self.line)

    def item(self, *steps: int, what: str) -> _LispForm:
        form = self
        for step in steps:
            if step >= len(form.items):
                raise GrammarError(f"expected {what}", form.source)
            form = form.items[step]
        return form

    def properties(self) -> dict[str | None, _LispForm]:
        return {key.text: value for key, value in zip(self.items[1::2], self.items[2::2], strict=False)}


def read_trees(
    folder: XtagFolder, equations: Equations
) -> tuple[dict[str, Tree], dict[str, tuple[str, ...]]]:
    """Return the trees and the families. Each file is one family."""
    trees: dict[str, Tree] = {}
    families = {}
    paths = sorted((folder.path / "grammar").glob("*.trees"))
    if not paths:
        raise GrammarError("there are no .trees files here", Source(str(folder.path / "grammar")))
    folder.files.append(str((folder.path / "grammar").resolve()))
    for path in paths:
        forms = _forms(*folder.read(f"grammar/{path.name}"))
        if len(forms) % 2:
            raise GrammarError("this header has no tree after it", forms[-1].source)
        members = [_tree(*pair, folder, equations) for pair in zip(forms[::2], forms[1::2], strict=True)]
        for tree in members:
            if tree.name in trees:
                first = trees[tree.name].source
                raise GrammarError(f"the tree '{tree.name}' is already defined at {first}", tree.source)
            trees[tree.name] = tree
        families[_family(path)] = tuple(tree.name for tree in members)
    return trees, families


def _family(path: Path) -> str:
    # Two files were renamed for file systems that ignore case: `_p` stands for `P`.
    return path.stem.replace("_p", "P")


def _forms(file: str, text: str) -> list[_LispForm]:
    stack = [_LispForm(file, 1)]
    line, counted = 1, 0
    for found in _TOKEN.finditer(text):
        line, counted = line + text.count("\n", counted, found.start()), found.start()
        token = found[0]
        if token == "(":
            stack.append(_LispForm(file, line))
            stack[-2].items.append(stack[-1])
            if len(stack) > limits.TREE_DEPTH + 5:
                raise GrammarError(
                    f"a tree is deeper than the limit of {limits.TREE_DEPTH}", stack[-1].source
                )
        elif token == '"' or (token == ")" and len(stack) == 1):
            column = found.start() - text.rfind("\n", 0, found.start())
            raise GrammarError(f"this {token} has no partner", Source(file, line, column))
        elif token == ")":
            stack.pop()
        else:
            stack[-1].items.append(_LispForm(file, line, token[1:-1] if token[0] == '"' else token))
    if len(stack) > 1:
        raise GrammarError("this ( is never closed", stack[1].source)
    return stack[0].items


def _tree(header: _LispForm, body: _LispForm, folder: XtagFolder, equations: Equations) -> Tree:
    name = tree_name(header.item(0, what="a tree's name").text or "")
    written = header.properties().get(":UNIFICATION-EQUATIONS")
    root = _node(body)
    names = {node.name for _, node in root.walk()}
    kept = []
    for equation in equations.parse(written.text or "", written.source) if written else ():
        absent = [path.owner or "no node" for path in equation.paths() if path.owner not in names - {None}]
        if absent:
            folder.odd(
                equation.source, f"an equation of '{name}' names {absent[0]}, which it lacks, and is skipped"
            )
        else:
            kept.append(equation)
    anchors = [(address, node.category) for address, node in root.walk() if node.kind is Kind.ANCHOR]
    head = next((address for address, category in anchors if category == "V"), None)
    return Tree(
        name,
        root,
        tuple(kept),
        head=head if head != min(anchors, default=[None])[0] else None,
        source=header.source,
    )


def _node(form: _LispForm) -> Node:
    category = form.item(0, 0, 0, 0, what="a node's category").text
    subscript = form.item(0, 0, 0, 2, what="a node's subscript").text
    if not category:
        raise GrammarError("expected a node's category", form.source)
    properties = {key: value.text for key, value in form.items[0].properties().items()}
    children = tuple(map(_node, form.items[1:]))
    kind = next((kind for mark, kind in _MARKS.items() if properties.get(mark) == "T"), None)
    name = f"{category}_{subscript}" if subscript else category
    if kind is None and not children:
        if category[0] == "\x06" or category == "PRO":
            return Node(category.replace("\x06", "ε"), Kind.EMPTY, name=name.replace("\x06", "ε"))
        return Node(category, Kind.WORD, name=name)
    null = properties.get(":constraints") == "NA" and kind in (None, Kind.ANCHOR)
    return Node(category, kind or Kind.INNER, children, name, frozenset() if null else None)
