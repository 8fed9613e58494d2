"""Trained models as they run: the supertagger and the learned ranking."""
