# One stock's tables and figures.
title: '{{ stock | name("stock") }}: appendix to the {{ year }} report'
heading: Tables and figures
parts:
  broods: the brood table
  returns: the returns by year
  forecasts: the forecasts
  parameters: the fit of the chosen model
  hindcasts: the hindcasts
  scores: the models' scores and ranks
  figures: the figures
  others: its rows of the report's data and findings
lacking:
  broods: a brood table
  returns: returns by year
  forecasts: forecasts
  parameters: fitted parameters
  hindcasts: hindcasts
  scores: ranks
  figures: figures
intro: >-
  {% set given = refs.items() | selectattr(1) | list -%}
  {% if given %}For {{ stock | name("stock") }}, this appendix gives
  {% for part, found in given %}{{ "" if loop.first else " and " if loop.last else ", " }}{{ say("appendix.parts." ~ part) }}
  ({% if found | length > 2 %}{{ found[0] }} to {{ found[-1] }}{% else %}{{ found }}{% endif %}){% endfor %}.{% endif %}
  {% if missing %}The data are not enough for
  {% for part in missing %}{{ "" if loop.first else " or " if loop.last else ", " }}{{ say("appendix.lacking." ~ part) }}{% endfor %}.{% endif %}
  {% if why %}{{ why }}{% endif %}

columns:
  brood_year: Brood year
  year: Year
  recruits: Recruits
  sum: '{% if ages %}{{ ages | length | plural("Age", "Ages") }} {{ ages }}{% else %}Total{% endif %}'
  rate: '{% if survival %}Survival{% else %}Recruits per {{ usual.per[:-1] }}{% endif %}'
  scenario: Scenario
  by_age: Median
  parameter: Parameter
  ages: Ages fitted
  estimate: Estimate
  standard_error: Standard error
  points: Points
  first_year: From
  last_year: To
  log_error: Log error
notes: Notes
incomplete: "Incomplete: an age has yet to return, or is missing."
preliminary: Preliminary.
excluded: Excluded from fitting.
never: 'No fish have returned at {{ ages | length | plural("age", "ages") }} {{ ages }}.'

broods: >-
  Brood table for {{ stock | name("stock") }}. Recruits are in fish, and a dash is a missing value.
  {% if usual %}{{ "Survival" if survival else "The rate" }} is of {{ usual.ages | length | plural("age", "ages") }} {{ usual.ages }}, from {{ usual.per | what(stock) }}.
  Its colour compares it with the {{ "geometric " if rule.scale == "log" }}mean of {{ say("terms.period", period=rule.reference, one="brood", many="broods") }}, give or take
  {{ rule.band | exact }} standard deviations. A rate that rests on a value that is not fitted has no colour.{% endif %}
returns: >-
  {{ "returns" | what(stock) | capital }} of {{ stock | name("stock") }} by year{{ " and age" if by_age }}, in fish.
  {% if own and by_age %}The total is as reported, and may differ from the sum of the ages.{% endif %}
forecast: >-
  The {{ year }} forecast for {{ stock | name("stock") }}, in fish. {{ say("forecasts.reading", probabilities=probabilities) }}
candidates: >-
  Every candidate's {{ year }} forecast for {{ stock | name("stock") }}, in fish. The range is of the total, and a shaded model is
  one that the report uses.{% if by_age %} A model that forecasts only the total has no ages.{% endif %}
failed: "{{ models }} could not run. {{ why }}"
parameters: >-
  Fitted parameters for {{ stock | name("stock") }}{{ say("terms.scenario", scenario=scenario) }}. The model is {{ model }}. Log-linear regressions and
  geometric means are on the natural-log scale, with counts in fish. The years are brood years in a model of broods, and otherwise years of return.
parameter: >-
  {% if name.startswith("covariate:") %}{{ name | what | capital }}{% elif name.startswith("term:") %}{{ name[5:] }}{% else -%}
  {{ {"sibling": "Younger sibling", "log_survival": "Mean log survival", "log_per_jack": "Mean log recruits per jack",
  "jack_weight": "Weight on the jacks", "box_cox": "Box–Cox exponent", "log_mean": "Mean of the logarithms", "mean": "Mean", "log_mean_rate": "Mean of the log rates", "mean_rate": "Mean rate",
  "sd": "Standard deviation", "sigma": "Residual standard deviation", "signal_to_noise": "Signal-to-noise ratio"}.get(name, name) }}{% endif %}
hindcasts: >-
  Hindcasts against observed returns for {{ stock | name("stock") }}, in fish{{ say("terms.scenario", scenario=scenario) }}. Each uses only
  the years before it. Low and high are the ends of the 80% range, the percentile is the chance given to a return no larger than
  the one observed, and the log error is ln(median ÷ observed).

residuals: Its residuals
fits:
  caption: >-
    Fitted relationships for {{ stock | name("stock") }}. Each point is a brood, and the curves are those of
    {{ fits | map(attribute="model") | unique | list }}. The residuals beside each are ln(observed ÷ fitted); a run of one sign
    means that the relationship has shifted over time. {% if zeros %}{{ say("figures.zeros") }}{% endif %}
  alt: >-
    Scatter plots with fitted curves, and residuals by brood year, for {{ stock | name("stock") }}.
    {% if fits[0].r_squared is not none and fits[0].r_squared > 0 %}The first explains {{ fits[0].r_squared | percent }} of the variance.{% endif %}
hindcast_figure:
  caption: >-
    Hindcasts against observed returns for {{ stock | name("stock") }}. The line is the median and the band the 80% range.
  alt: >-
    Hindcasts and observed returns by year for {{ stock | name("stock") }}. The median typically missed by a factor of
    {{ skill.typical_factor | decimals(1) }}.
