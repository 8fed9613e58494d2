"""Graphviz: one graph, with a cluster for each sentence and one inside it for each derivation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from asptag.output.characters import markup
from asptag.output.figures import caption, derivation_figure, derived_figure, heading
from asptag.output.layout import Figure
from asptag.output.meaning import Matrix, shown
from asptag.output.result import Result

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})


def header() -> str:
    return (
        "digraph derivations {\n"
        '  graph [ordering=out, splines=line, ranksep=0.25, labeljust=l, color=gray, fontname="Helvetica"];\n'
        '  node [shape=plaintext, width=0, height=0, margin=0.04, fontname="Helvetica"];\n'
        "  edge [arrowhead=none];\n"
    )


def render(result: Result) -> Iterator[str]:
    sentence = f"s{result.number}"
    yield f"  subgraph cluster_{sentence} {{\n    label={quote(heading(result))};\n"
    # Unseen edges from this point keep the trees in order. It also has a failure's cluster drawn.
    yield f"    {sentence} [shape=point, style=invis];\n"
    for rank, derivation in enumerate(result.derivations, result.style.first):
        name = f"{sentence}_{rank}"
        lines = [f"label={quote(caption(derivation, rank, result.style.features))};"]
        lines += _statements(derivation_figure(derivation), f"{name}_t")
        lines += _statements(derived_figure(derivation, result.style.features), f"{name}_n")
        if any(meaning := shown(derivation)):
            rows = (_cells(each) for each in (*map(_matrix, meaning.matrices), *map(_text, meaning.formulas)))
            lines.append(f"{name}_m [label=<{_table(rows)}>];")
        yield f"    subgraph cluster_{name} {{\n" + "".join(f"      {line}\n" for line in lines) + "    }\n"
        yield f"    {sentence} -> {name}_t0 [style=invis];\n    {sentence} -> {name}_n0 [style=invis];\n"
        if any(meaning):
            yield f"    {sentence} -> {name}_m [style=invis];\n"
    yield "  }\n"


def footer() -> str:
    return "}\n"


def quote(lines: Iterable[str]) -> str:
    """A label of these printable lines."""
    return '"' + "\\n".join(line.translate(_ESCAPES) for line in lines) + '"'


def _text(text: str) -> str:
    # Graphviz takes a backslash for an escape even here, and a bracket may end a CDATA section.
    return markup(text).replace("\\", "\\\\").replace("]", "&#93;") or " "


def _cells(*contents: str, span: int = 1) -> str:
    return "".join(f'<td align="left" colspan="{span}">{each}</td>' for each in contents)


def _table(rows: Iterable[str], border: str = 'border="0"') -> str:
    lines = "".join(f"<tr>{row}</tr>" for row in rows)
    return f'<table {border} align="left" cellborder="0" cellspacing="0" cellpadding="2">{lines}</table>'


def _matrix(matrix: Matrix) -> str:
    if not matrix.bracketed:
        return _text(" ".join(filter(None, [matrix.tag, matrix.atom])))
    rows = [_cells(f"<i>{_text(matrix.heading)}</i>", span=2)] if matrix.types or not matrix.rows else []
    rows += [_cells(_text(name), _matrix(value)) for name, value in matrix.rows]
    table = _table(rows, 'border="1" sides="LR"')
    return _table([_cells(_text(matrix.tag), table)]) if matrix.tag else table


def _statements(root: Figure, prefix: str) -> Iterator[str]:
    names = {node: f"{prefix}{number}" for number, node in enumerate(root.walk())}
    for node, name in names.items():
        font = ', fontname="Helvetica-Oblique"' if node.word else ""
        rows = [f"<td>{_text(node.label)}</td>", *(_cells(_matrix(each)) for _, each in node.matrices)]
        yield f"{name} [label={f'<{_table(rows)}>' if node.matrices else quote(node.lines)}{font}];"
    for node, name in names.items():
        for child in node.children:
            yield f"{name} -> {names[child]}{' [style=dashed]' if child.dashed else ''};"
