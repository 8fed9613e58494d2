"""A pretrained language model, which gives each word of a sentence a vector. It needs the extra `teacher`."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from asptag.errors import AsptagError, Source
from asptag.files import FilePath
from asptag.neural.tape import Array

_HUB_NAME = re.compile(r"\w[\w.-]*(?:/\w[\w.-]*)?")


class LanguageModel:
    def __init__(self, name: FilePath) -> None:
        """`name` is a folder, or a model at the Hugging Face Hub. No code that comes with it is run."""
        source = Source(os.fspath(name))
        if not (os.path.isdir(name) or _HUB_NAME.fullmatch(source.file)):
            raise AsptagError("this is no folder, and no model's name at the Hugging Face Hub", source)
        try:
            import torch
            import transformers
        except ImportError:
            fault = 'a teacher needs PyTorch and Transformers; in a clone, run: pip install ".[teacher]"'
            raise AsptagError(fault) from None
        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        options = {"pretrained_model_name_or_path": source.file, "trust_remote_code": False}
        # Half precision is four times as fast on a processor that has it, and far slower on any other.
        halves = any(torch.cpu.get_capabilities().get(each) for each in ("avx512_bf16", "amx_bf16"))
        try:
            config = transformers.AutoConfig.from_pretrained(**options)
            # The middle layers know the most about syntax, so the last third is left out.
            config.num_hidden_layers = -(-2 * config.num_hidden_layers // 3)
            self._tokenizer = transformers.AutoTokenizer.from_pretrained(**options, add_prefix_space=True)
            self._model: Any = transformers.AutoModel.from_pretrained(
                **options, config=config, dtype=torch.bfloat16 if halves else torch.float32
            ).eval()
            # RoBERTa does not use its first two positions.
            self._reach = getattr(config, "max_position_embeddings", 512) - 2
            self.width: int = self.vectors([["a"]]).shape[-1]
        except Exception as error:  # These libraries have no class of their own for a model that is unfit.
            cause = str(error).strip().partition("\n")[0]
            raise AsptagError(f"cannot use this language model: {cause}", source) from None

    def vectors(self, sentences: Sequence[Sequence[str]]) -> Array:
        """Return an array by sentence and word. Word 0, padding and words past the model's reach are 0."""
        import torch

        pieces = self._tokenizer(
            list(map(list, sentences)),
            is_split_into_words=True,
            padding=True,
            truncation=True,
            max_length=self._reach,
            return_tensors="pt",
        )
        with torch.inference_mode():
            layers = self._model(**pieces, output_hidden_states=True).hidden_states
            states = torch.cat([layers[len(layers) // 2], layers[-1]], -1).float().numpy()
        # A word's vector is the mean of those of its pieces.
        shares = np.zeros((len(sentences), 1 + max(map(len, sentences)), states.shape[1]), np.float32)
        for number, own in enumerate(shares):
            for piece, word in enumerate(pieces.word_ids(number)):
                if word is not None:
                    own[word + 1, piece] = 1
        found: Array = shares / np.maximum(shares.sum(-1, keepdims=True), 1) @ states
        return found
