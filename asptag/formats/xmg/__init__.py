"""Grammars compiled by XMG, with the lemma and morph files that TuLiPA takes."""

from asptag.formats.xmg.reader import load

__all__ = ["load"]
