"""Files to tidy observations to a History that knows when each became known."""
