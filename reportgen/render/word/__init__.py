"""A document as a Word file, with real styles and live fields."""
