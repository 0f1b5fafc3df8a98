"""Two Results in, Changes out."""
