"""Preferences and users' rules: reading ASP, and compiling its statements into folds over the forest."""
