# The sections of a report whose spec lists none. One with nothing to show is left out.
sections:
  - abstract
  - summary
  - type: results
    sections: [ages, scaling, {type: in_season, method: false}, targets, status, productivity, trends, distributions]
  - changes
  - stocks
  - type: performance
    sections: [review, skill, hindcasts, comparison, ensemble, regression, track_record, fits]
  - methods
  - provenance
