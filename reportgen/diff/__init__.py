"""Two Results in, Changes out. Nothing here needs a spec's files or its data's."""
