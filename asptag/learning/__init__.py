"""Training models and rankings, and scoring them."""
