"""Numbers and sentences in a report's language."""
