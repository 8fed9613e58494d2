"""Running text: its sentences, its tokens, and guesses at unknown words."""
