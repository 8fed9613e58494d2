"""The supertagger of model files in format 1: three maximum-entropy classifiers, and their beams.

Nothing trains such a model any more. This code stays as it is, so that stored models give the same parses.
"""
