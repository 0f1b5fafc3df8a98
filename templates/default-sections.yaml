# The sections of a report whose spec lists none. One with nothing to show is left out.
sections:
  - abstract
  - summary
  - type: results
    sections: [ages, targets, status, productivity, trends, distributions]
  - changes
  - stocks
  - type: performance
    sections: [review, skill, hindcasts, comparison, ensemble, fits]
  - methods
  - provenance
