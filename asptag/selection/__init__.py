"""The first pass: from a sentence to the anchored trees that may take part in its parse."""
