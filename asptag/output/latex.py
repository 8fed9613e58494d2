"""LaTeX: a document with one cropped page for each derivation, whose `forest` trees can be copied out."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

from asptag.output.drawing import draw
from asptag.output.figures import caption, derivation_figure, derived_figure, heading
from asptag.output.layout import Figure, in_rows
from asptag.output.meaning import Matrix, Shown, shown
from asptag.output.result import Result
from asptag.output.steps import DerivationSteps

_PREAMBLE = r"""\documentclass[border=8pt,multi=result]{standalone}
\usepackage{iftex}
% \uni{CODES}{TEXT} is text that pdflatex has no font for. XeLaTeX and LuaLaTeX set it in the first font that
% has it: one for its \script, or one of \fallbackfonts. If none has, its codes are printed.
\newcommand{\fallbackfonts}{Noto Serif,Noto Sans,Noto Serif CJK SC,Noto Sans CJK SC,DejaVu Serif,DejaVu Sans,%
  Times New Roman,Arial Unicode MS,Songti SC,Hiragino Sans,Microsoft YaHei,Malgun Gothic,Nirmala UI}
\newcommand{\uni}[2]{{\scriptsize[U+#1]}}
\newcommand{\script}[3]{#3}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\else
  \usepackage{fontspec}
  \ifLuaHBTeX\defaultfontfeatures{Renderer=HarfBuzz}\fi
  \ExplSyntaxOn
  \tl_new:N \l_uni_script_tl \clist_new:N \l_uni_fonts_clist \seq_new:N \l_uni_codes_seq
  \bool_new:N \l_uni_found_bool
  \renewcommand{\script}[3]{\mbox{\upshape\tl_set:Nn \l_uni_script_tl {Script=#1}
    \clist_set:Nn \l_uni_fonts_clist {Noto~Serif~#1, Noto~Sans~#1, Kohinoor~#1}
    \ifLuaTeX\textdir #2\fi #3}}
  \cs_new:Npn \uni_try:n #1 {\seq_set_split:Nnn \l_uni_codes_seq {+} {#1} \bool_set_true:N \l_uni_found_bool
    \seq_map_inline:Nn \l_uni_codes_seq {\iffontchar\font"##1~\else\bool_set_false:N \l_uni_found_bool\fi}}
  \cs_new:Npn \uni_font:nn #1#2 {\fontspec{#1}[#2]}
  \renewcommand{\uni}[2]{{\uni_try:n {#1}
    \clist_put_right:NV \l_uni_fonts_clist \fallbackfonts
    \clist_map_inline:Nn \l_uni_fonts_clist {\bool_if:NT \l_uni_found_bool {\clist_map_break:}
      \cs_if_exist:cF {uni/##1} {\IfFontExistsTF{##1}{\tl_const:cn {uni/##1} {y}}{\tl_const:cn {uni/##1} {}}}
      \tl_if_empty:cF {uni/##1} {\exp_args:NnV \use:n {\uni_font:nn {##1}} \l_uni_script_tl
        \uni_try:n {#1}}}
    \bool_if:NTF \l_uni_found_bool {#2} {\normalfont\scriptsize[U+#1]}}}
  \ExplSyntaxOff
\fi
\usepackage[linguistics]{forest}
\newenvironment{result}{\begin{tabular}{@{}l@{}}}{\end{tabular}}
% An attribute-value matrix, and the tag of a node that is shared.
\newenvironment{avm}{$\left[\begin{tabular}{@{\,}l@{\ }l@{\,}}}{\end{tabular}\right]$}
\newcommand{\avmtag}[1]{{\fboxsep=1pt\fbox{\scriptsize#1}}\,}
% In a step of a derivation: the site, the new nodes and the new branches.
\definecolor{new}{HTML}{C2410C}
\newcommand{\treesite}[1]{{\fboxsep=2pt\fcolorbox{new}{new!12}{\treenew{#1}}}}
\newcommand{\treenew}[1]{\textcolor{new}{\textbf{#1}}}
\forestset{new branch/.style={edge={new, thick}}}
\begin{document}
"""
_ROW = 100
"""The width of a row of elementary trees, in characters."""

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau "
    "upsilon varphi chi psi omega"
)
_MATH = {chr(ord("α") + i): name for i, name in enumerate(_GREEK.split()) if name != "-"}
_MATH |= {letter: _MATH[letter.lower()].removeprefix("var").title() for letter in "ΓΔΘΛΞΠΣΥΦΨΩ"}
_MATH |= {
    "ϵ": "epsilon",
    "∅": "emptyset",
    "↓": "downarrow",
    "→": "rightarrow",
    "◇": "diamond",
    "¬": "neg",
    "′": "prime",
}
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
_SHAPED = (
    *(
        "Arabic",
        "Hebrew",
        "Syriac",
        "Thaana",
        "Devanagari",
        "Bengali",
        "Gurmukhi",
        "Gujarati",
        "Oriya",
        "Tamil",
    ),
    *("Telugu", "Kannada", "Malayalam", "Sinhala", "Thai", "Lao", "Tibetan", "Myanmar", "Khmer", "Ethiopic"),
    *("Armenian", "Georgian", "Cherokee", "Mongolian"),
)
"""The scripts that have fonts or rules of their own, as both Unicode and fontspec call them."""
_IN_T1 = "ßæÆœŒøØłŁđĐðÐþÞŋŊı¡¿«»‹›„‚“”‘’–—…§£€°"


def header() -> str:
    return _PREAMBLE


def render(result: Result) -> Iterator[str]:
    lines, style, rank = heading(result), result.style, 0
    for rank, derivation in enumerate(result.derivations, style.first):
        derived = derived_figure(derivation, () if style.steps else style.features)
        title = [*lines, *caption(derivation, rank, style.features)]
        yield panel([derivation_figure(derivation), derived], title, shown(derivation))
        for step in DerivationSteps(derivation, style.features) if style.steps else ():
            rows = in_rows(step.figures, lambda each: max(map(len, draw(each, _ROW, "utf-8"))) + 4, _ROW)
            yield _page([_escape(step.title), *map(_forests, rows)])
    if not rank:
        yield panel([], lines)


def footer() -> str:
    return "\n\\end{document}\n"


def panel(figures: Sequence[Figure], title: Sequence[str] = (), meaning: Shown | None = None) -> str:
    """One page: some lines of text, trees side by side, and a meaning."""
    blocks = ["\\\\\n".join(map(_escape, title)), _forests(figures)]
    if meaning:
        blocks += [*map(_matrix, meaning.matrices), "\\\\\n".join(map(_escape, meaning.formulas))]
    return _page(blocks)


def _page(blocks: Sequence[str]) -> str:
    return (
        "\n\\begin{result}\n"
        + "\\\\\\noalign{\\smallskip}\n".join(filter(None, blocks))
        + "\n\\end{result}\n"
    )


def _matrix(matrix: Matrix, indent: str = "") -> str:
    tag = f"\\avmtag{{{_escape(matrix.tag.strip('[]'))}}}" if matrix.tag else ""
    if not matrix.bracketed:
        return tag + _escape(matrix.atom)
    rows = [f"\\multicolumn{{2}}{{@{{\\,}}l@{{\\,}}}}{{\\textit{{{_escape(matrix.heading)}}}}}"] * bool(
        matrix.types
    )
    rows += [f"\\textsc{{{_escape(name)}}} & {_matrix(value, indent + '  ')}" for name, value in matrix.rows]
    body = "\\\\".join(f"\n{indent}  {row}" for row in rows or ["&"])
    return f"{tag}\\begin{{avm}}{body}\n{indent}\\end{{avm}}"


def _escape(text: str) -> str:
    """Return text as LaTeX. A word in another script stays whole, since its letters are shaped together."""
    if text.isascii():
        return "".join([_ESCAPES.get(character, character) for character in text])
    return "".join(map(_word, re.split("( )", text)))


def _word(word: str) -> str:
    # A Greek letter is set as a symbol in the name of a tree, but not in a Greek word.
    if len(word) > 1 and all(_script(character) == "Greek" for character in word if character.isalpha()):
        runs = [(not letters, "".join(run)) for letters, run in groupby(word, str.isalpha)]
        return "".join(_escape(run) if plain and run.isascii() else _foreign(run) for plain, run in runs)
    groups = ((known, "".join(run)) for known, run in groupby(word, lambda each: bool(_character(each))))
    return "".join("".join(map(_character, run)) if known else _foreign(run) for known, run in groups)


def _foreign(run: str) -> str:
    known = [_character(character) for character in run]
    text = f"\\uni{{{'+'.join(f'{ord(character):04X}' for character in run)}}}{{{run}}}"
    if all(known):
        return f"\\ifPDFTeX {''.join(known)}\\else{text}\\fi{{}}"
    if (script := _script(run[0])) in _SHAPED:
        direction = "TRT" if unicodedata.bidirectional(run[0]) in ("R", "AL") else "TLT"
        return f"\\script{{{script}}}{{{direction}}}{{{text}}}"
    return text


def _script(character: str) -> str:
    return unicodedata.name(character, "").partition(" ")[0].title()


@lru_cache(maxsize=4096)
def _character(character: str) -> str:
    """A character as pdflatex can set it, or "" if it cannot."""
    if character in _ESCAPES or character.isascii() or character in _IN_T1:
        return _ESCAPES.get(character, character)
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if not (letter.isascii() and letter.isalpha() and all(mark in _ACCENTS for mark in marks)):
        return ""
    if character <= "\u017e":
        return character  # LaTeX knows the accented letters of Europe as they are.
    for mark in marks:
        letter = f"\\{_ACCENTS[mark]}{{{letter}}}"
    return letter


def _forests(figures: Sequence[Figure]) -> str:
    return "\\qquad\n".join(map(_forest, figures))


def _forest(root: Figure) -> str:
    text = ["\\begin{forest}"]
    stack: list[tuple[Figure | None, int, bool]] = [(root, 1, False)]
    while stack:
        node, depth, under_new = stack.pop()
        if node is None:
            text.append("]")
            continue
        options = ", baseline" if node is root else ", edge=dashed" if node.dashed else ""
        options += ", new branch" * (under_new and node.new)
        text.append(f"\n{'  ' * min(depth, 30)}[{{{_label(node)}}}{options}")
        stack += [(None, depth, False), *((child, depth + 1, node.new) for child in reversed(node.children))]
    return "".join(text) + "\n\\end{forest}\n"


def _label(node: Figure) -> str:
    lines = [f"\\textit{{{line}}}" if node.word else line for line in map(_escape, node.lines)]
    if node.new:
        lines = [f"\\tree{'site' if node.site else 'new'}{{{line}}}" for line in lines]
    lines[:0] = [f"\\textcolor{{gray}}{{{_escape(node.caption)}}}"] * bool(node.caption)
    for name, matrix in node.matrices:
        lines.append("{\\scriptsize" + f"\\textit{{{name}}}\\," * bool(name) + _matrix(matrix) + "}")
    return "\\\\".join(lines)
