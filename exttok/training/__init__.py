"""Gold corpora, and the training, tuning and evaluation of models."""
