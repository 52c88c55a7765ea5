"""What would pass: searches that run the real rules."""
