"""Generation: the sentences that a written grammar accepts."""
