"""What differs between the analyses that two grammars give to the same sentences."""
