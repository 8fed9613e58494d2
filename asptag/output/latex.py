"""LaTeX: a document with one cropped page for each derivation, whose `forest` trees can be copied out."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from asptag.output.figures import caption, derivation_figure, derived_figure, heading
from asptag.output.layout import Figure
from asptag.output.result import Result

_PREAMBLE = r"""\documentclass[border=8pt,multi=result]{standalone}
\usepackage{iftex}
% \uni{CODE}{CHARACTER} is a character that pdflatex has no font for.
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  \newcommand{\uni}[2]{{\scriptsize[U+#1]}}
\else
  \newcommand{\uni}[2]{\iffontchar\font"#1 #2\else{\scriptsize[U+#1]}\fi}
\fi
\usepackage[linguistics]{forest}
\newenvironment{result}{\begin{tabular}{@{}l@{}}}{\end{tabular}}
\begin{document}
"""

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau "
    "upsilon varphi chi psi omega"
)
_MATH = {chr(ord("α") + i): name for i, name in enumerate(_GREEK.split()) if name != "-"}
_MATH |= {letter: _MATH[letter.lower()].removeprefix("var").title() for letter in "ΓΔΘΛΞΠΣΥΦΨΩ"}
_MATH |= {"ϵ": "epsilon", "∅": "emptyset", "↓": "downarrow", "→": "rightarrow", "◇": "diamond", "′": "prime"}
_ESCAPES = {
    **{letter: f"$\\{name}$" for letter, name in _MATH.items()},
    **{mark: "\\" + mark for mark in "#$%&_{}"},
    # Alone in a group, these make no ligature, and are not taken for arguments of a line break.
    **{mark: f"{{{mark}}}" for mark in "[]*-,"},
    "ο": "$o$",
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328",
        "`'^~=u.\"rHvdck",
        strict=True,
    )
)
_IN_T1 = "ßæÆœŒøØłŁđĐðÐþÞŋŊı¡¿«»‹›„‚“”‘’–—…§£€°"


def header() -> str:
    return _PREAMBLE


def render(result: Result) -> Iterator[str]:
    lines, rank = heading(result), 0
    for rank, derivation in enumerate(result.derivations, 1):
        trees = _forest(derivation_figure(derivation)) + "\\qquad\n" + _forest(derived_figure(derivation))
        yield _page([*lines, *caption(derivation, rank)], "\\\\[1ex]\n" + trees)
    if not rank:
        yield _page(lines, "\n")


def footer() -> str:
    return "\n\\end{document}\n"


def _page(lines: list[str], trees: str) -> str:
    return "\n\\begin{result}\n" + "\\\\\n".join(map(_escape, lines)) + trees + "\\end{result}\n"


def _escape(text: str) -> str:
    return "".join(map(_character, text))


@lru_cache(maxsize=4096)
def _character(character: str) -> str:
    if character in _ESCAPES or character.isascii() or character in _IN_T1:
        return _ESCAPES.get(character, character)
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if not (letter.isascii() and letter.isalpha() and all(mark in _ACCENTS for mark in marks)):
        return f"\\uni{{{ord(character):04X}}}{{{character}}}"
    if character <= "\u017e":
        return character  # LaTeX knows the accented letters of Europe as they are.
    for mark in marks:
        letter = f"\\{_ACCENTS[mark]}{{{letter}}}"
    return letter


def _forest(root: Figure) -> str:
    text = ["\\begin{forest}"]
    stack: list[tuple[Figure | None, int]] = [(root, 1)]
    while stack:
        node, depth = stack.pop()
        if node is None:
            text.append("]")
            continue
        label = "\\\\".join(f"\\textit{{{line}}}" if node.word else line for line in map(_escape, node.lines))
        options = ", baseline" if node is root else ", edge=dashed" if node.dashed else ""
        text.append(f"\n{'  ' * min(depth, 30)}[{{{label}}}{options}")
        stack += [(None, depth), *((child, depth + 1) for child in reversed(node.children))]
    return "".join(text) + "\n\\end{forest}\n"
