"""What rule authors use: new, check, explain, diff and suggest."""
