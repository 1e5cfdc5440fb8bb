"""What rule authors use: new, check, explain, diff, suggest and learn."""
