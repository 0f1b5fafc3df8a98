intro: >-
  Every result in this report was computed by reportgen {{ version }} from the files in {{ refs[0] }}.
  {% if refs | length > 1 %}Values that were set aside or amended are listed in {{ refs[1:] }}.
  {%- elif not noted %}No value was excluded or amended.{% endif %}
files: Data files. A checksum identifies the exact contents of a file.
exclusions: >-
  Values that the data files exclude or mark as preliminary. An excluded value is never fitted or
  scored, but may predict its own brood. A preliminary value is used like any other.
corrections: Corrections made in the report's specification. The data files are unchanged.
stocks: '{{ say("terms.names", ids=stocks) }}'
what: >-
  {{ status | capital }}: {% if variable == "recruits" %}returns{% else %}{{ variable | what }}{% endif %} of {{ years | years }}
correction: >-
  {{ {"add": "Added", "replace": "Replaced", "exclude": "Excluded", "include": "Exclusion lifted", "preliminary": "Preliminary"}[c.action] }}:
  {% if c.age %}age-{{ c.age }} {% endif %}{{ c.variable | what }} of
  {% if c.year %}{{ "brood " if c.variable == "recruits" }}{{ c.year }}
  {%- else %}{{ say("terms.period", period=c.years or c.return_years, one="year", many="return years" if c.return_years else "broods" if c.variable == "recruits" else "years") }}{% endif %}
  {%- if c.value is not none %}, as {{ c.value | exact }}{% endif %}
no_reason: No reason is given
reasons:
  some_classes_missing: Some minor classes of the age are not reported; the age is the sum of the rest.
  in_season: In-season estimate.
warnings: Warnings
remarks: Remarks
