"""Neural networks in NumPy: automatic differentiation, a sentence encoder, and training."""
