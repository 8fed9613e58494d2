"""Finding errors and likely mistakes in a grammar. The entry point is `findings.check`."""
