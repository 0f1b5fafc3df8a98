# Words and short labels that every part of a report shares.
and: "{{ most }} and {{ last }}"
or: "{{ most }} or {{ last }}"
a: a {{ word }}
an: an {{ word }}
millions: "{{ number }} million"
capital: "{{ words | capital }}"
what: "{{ what | what(stock) }}"
span: "{{ row.first_year | to(row.last_year) }}"
age: '{{ "All" if age == "total" else age }}'
value: '{% if value is boolean %}{{ "yes" if value else "no" }}{% else %}{{ value }}{% endif %}'
numbers: {n0: "no", n1: one, n2: two, n3: three, n4: four, n5: five, n6: six, n7: seven, n8: eight, n9: nine}
ordinal: >-
  {%- set n = rank | int -%}
  {%- if n < 10 -%}
  {{ ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"][n - 1] }}
  {%- else -%}
  {{ rank }}{{ "th" if n % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(n % 10, "th") }}
  {%- endif -%}
names: '{{ ids | map("name") | listed }}'
species:
  salmon: salmon
  sockeye: sockeye salmon
  pink: pink salmon
  chum: chum salmon
  coho: coho salmon
  chinook: Chinook salmon
  steelhead: steelhead
species_heading: '{{ species | name("all") | capital }}'
species_total: All {{ species | name("all") }}
all_stocks: All stocks
series:
  spawners: spawners
  juveniles: juveniles
  recruits: recruits
  returns: returns
  total_return: returns
  escapement: escapement
  proxy_recruits: a proxy stock's recruits
  proxy_spawners: a proxy stock's spawners
  age: age-{{ detail }} returns
  covariate: "{{ detail }}"
other_measure: "{{ own | capital }}, not {{ usual }}."
colour: '{{ {"red": "below", "yellow": "near", "green": "above"}[colour] }}'
scenario: '{% if scenario %} (“{{ scenario }}”){% endif %}'
in_scenario: '{% if scenario %}In the “{{ scenario }}” scenario, {{ lower }}{% else %}{{ lower | capital }}{% endif %}'
period: >-
  {%- set p = period | period -%}
  {%- if p.length == 1 %}the last {{ one }}
  {%- elif p.length %}the last {{ p.length | words }} {{ many }}
  {%- elif p.second_half %}the second half of the series
  {%- elif p.first and p.last %}{{ many }} {{ p.first | to(p.last) }}
  {%- elif p.first %}{{ many }} from {{ p.first }}
  {%- elif p.last %}{{ many }} to {{ p.last }}
  {%- else %}all {{ many }}{% endif -%}
measures:
  MRE: mean raw error (MRE)
  MAE: mean absolute error (MAE)
  MPE: mean percent error (MPE)
  MAPE: mean absolute percent error (MAPE)
  MSE: mean squared error (MSE)
  RMSE: root mean squared error (RMSE)
  MDE: median error (MDE)
  MASE: mean absolute scaled error (MASE)
  COUP: cumulative over- or under-prediction (COUP)
  MALE: mean absolute log error (MALE)
measure_list: '{% for m in measures %}{{ say("terms.measures." ~ m) }}{{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}'
key: {red: below average, yellow: near average, green: above average}
label:
  table: "Table\u00a0{{ number }}"
  figure: "Figure\u00a0{{ number }}"
  equation: "Equation\u00a0{{ number }}"
  section: "Section\u00a0{{ number }}"
  appendix: "Appendix\u00a0{{ number }}"
  titled: “{{ title }}”
continued: "{{ label }}, continued"
contents: Contents
tables: Tables
figures: Figures
logo: Logo
cite_as: Cite this report as
citation: >-
  {% if authors %}{{ authors }}{{ "" if authors[-1].endswith(".") else "." }} {{ year }}. {{ title }}.
  {%- else %}{{ title }}.{% endif %}
  {%- if series %} {{ series }}.{% endif %}{% if publisher %} {{ publisher }}.{% endif %}
cite:
  who: "{% if names | length > 2 %}{{ names[0] }} et al.{% else %}{{ names }}{% endif %}"
  narrative: "{{ who }} ({{ when }})"
  parenthetical: "{{ who }} {{ when }}"
  entry: '{{ authors }}{{ "" if authors[-1].endswith(".") else "." }} {{ when }}. {{ title }}.{% if source %} {{ source }}.{% endif %}'
  undated: n.d.
nothing_to_show: The data hold nothing for this section.

# Authors' own tables and citations, drafts, and the report in a browser.
range_key: {red: below the range, yellow: within the range, green: above the range}
band:
  range: The range is {{ low }} to {{ high }}.
  average: Near average is {{ low }} to {{ high }}, about the mean of this column.
# A table, figure or section as a sentence refers to it.
mention: "{{ label }}"
draft: Draft
footnotes: Notes
back_to_text: Back to the text
download: Download {{ label }} as CSV
