"""Learning a ranking for a written grammar."""
