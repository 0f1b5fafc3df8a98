# What was doubtful in a data file, or was left out of it.
far_from_neighbours: >-
  For {{ stock | name }}, the count of {{ what | what(stock) }} of
  {{ "brood " if what.startswith("age") }}{{ year }} ({{ value | about }}) is about
  {{ (value / usual if value > usual else usual / value) | about(1) }} times
  {{ "more" if value > usual else "less" }} than its neighbours ({{ usual | about }}). Check its units.
does_not_add_up: >-
  For {{ stock | name }}, the parts add up to {{ summed | about(7) }}, but the total is
  {{ stated | about(7) }}.
rows_do_not_add_up: >-
  In {{ count | words }} {{ count | plural("row", "rows") }} of {{ file }}, the parts do not add up to the
  stated total. The counts by age are used as they stand.
gap: >-
  For {{ stock | name }}, there is a gap above this row: {{ years | years }}
  {{ years | length | plural("is", "are") }} missing from
  {% if what | length > 2 %}{{ what | length | words }} series
  {%- else %}{% for each in what %}{{ " and " if not loop.first }}{{ each | what(stock) }}{% endfor %}{% endif %}.
zeros_as_placeholders: >-
  For {{ stock | name }}, the returns of {{ years | years }} are all zero, like the cells of years still
  to come, and were read as not yet counted. If no fish came back, empty the cells of later years.
rows_not_read: >-
  {{ rows | length | plural("Row", "Rows") }} {{ rows | years }} of {{ file }}{% if sheet %} ({{ sheet }}){% endif %}
  {{ rows | length | plural("was", "were") }} taken for notes, totals or another table, and not read.
ages_without_values: >-
  {{ file }}{% if sheet %} ({{ sheet }}){% endif %} holds no fish older than age {{ age }}, though it has a
  column for them. The returns and the forecast leave older fish out.
residues_as_zero: >-
  For {{ stock | name }}, {{ count | words }} {{ count | plural("return", "returns") }} of less than a thousandth
  of a fish {{ count | plural("was", "were") }} read as zero.
footnote_marks: >-
  Numbers in {{ rows | length | plural("row", "rows") }} {{ rows | years }} of
  {{ file }}{% if sheet %} ({{ sheet }}){% endif %} have footnote marks, and were used like any others.
missing_code: In {{ file }}, {% for code in codes %}{{ " and " if not loop.first }}{{ code | exact }}{% endfor %} was read as missing.
