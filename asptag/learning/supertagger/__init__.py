"""Training a supertagger and its grammar on treebanks."""
