"""What `learn` and `suggest` share: rules put in words, and a draft of a pack in which to try them."""
