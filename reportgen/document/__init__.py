"""Format-neutral blocks: what sections build and renderers read."""
