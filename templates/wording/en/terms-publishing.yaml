# Authors' own tables and citations, drafts, and the report in a browser.
range_key: {red: below the range, yellow: within the range, green: above the range}
band:
  range: The range is {{ low }} to {{ high }}.
  average: Near average is {{ low }} to {{ high }}, about the mean of this column.
cite:
  undated: n.d.
# A table, figure or section as a sentence refers to it.
mention: "{{ label }}"
draft: Draft
footnotes: Notes
back_to_text: Back to the text
download: Download {{ label }} as CSV
