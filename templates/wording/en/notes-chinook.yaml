# Derived columns.
some_rows: 'the {{ "row" if of == 1 else "rows" }} for {{ rows }}{% if of > rows | length %} (and {{ (of - rows | length) | words }} more){% endif %}'
derived_differs: >-
  In {{ file }}, {{ column }} differs from its formula by more than the tolerance in
  {{ say("notes.some_rows", rows=rows, of=of) }}. The derived values are used.
undefined: >-
  In {{ file }}, the formula for {{ column }} has no value in {{ say("notes.some_rows", rows=rows, of=of) }}:
  it divides by zero, or takes a root or logarithm that does not exist.
given_not_derived: >-
  In {{ file }}, {{ column }} cannot be derived in {{ say("notes.some_rows", rows=rows, of=of) }}, for lack
  of a value that its formula needs. The given values stand unchecked.

# Regressions and scaling.
no_value: There is no value of {{ column }} for {{ year }} that was known before the run.
negative_log: The column {{ column }} has negative values, which have no logarithm.
negative_response: Its response, {{ column }}, has negative values, and so is not a run of fish.
one_age_or_all: It forecasts one age or all of them. Define a model for each age.
beyond_fit: >-
  The forecast extrapolates: {{ column }} for {{ year }} ({{ value | about(3) }}) lies
  {{ "below" if value < low else "above" }} the range fitted ({{ low | about(3) }} to {{ high | about(3) }}).
not_fitted: The regression {{ model }} is left out. {{ say("notes." ~ why, stock=none, **details) }}
not_a_part: The stock is not among the "parts" of the model.
total_combined: Its total, {{ model }}, combines other models, and only a single model can be run on several stocks together.
part_failed: >-
  {{ model }} cannot run for {{ of | name("stock") if of else "the total" }}.
  {{ say("notes." ~ why, stock=of, **details) }}
no_shares: Every stock's own forecast is zero, so there is nothing to share the total by.

# Scoring, maturation and cohorts.
zero_truth: >-
  In {{ table }}, {{ count | words }} {{ count | plural("forecast is", "forecasts are") }} of a true value of zero, and so
  {{ count | plural("has", "have") }} no percent error. The other scores count {{ count | plural("it", "them") }}.
bound_reached: The projected maturation rate at age {{ age }} fell outside 0 to 1, and was held at the limit.
rates_missing: >-
  The complete {{ broods | length | plural("brood", "broods") }} of {{ broods | years }} {{ broods | length | plural("lacks", "lack") }} a maturation rate, so
  the long-term mean stands in. If the latest are not yet reported, raise the stock's reporting_lag.
rates_excluded: >-
  The maturation rates of the {{ broods | length | plural("brood", "broods") }} of {{ broods | years }} are excluded.
rates_not_used: >-
  The {{ broods | length | plural("brood", "broods") }} of {{ broods | years }} {{ broods | length | plural("is", "are") }} not complete, so
  projected maturation rates replace those in the data.
no_rate_hindcasts: There are too few broods for {{ model }} to project any past maturation rate.
cohort_incomplete: The {{ brood }} brood lacks a count at some age, so its cohorts cannot be reconstructed.

# In season.
no_catch: The data have no catch and effort for {% if period is not none %}period {{ period }} of {% endif %}{{ year }}.
no_share: For {{ year }} there is no effort yet, or no share of the catch{% if age != "total" %} at age {{ age }}{% endif %}.
never_caught: >-
  {% if age == "total" %}The stock{% else %}Age {{ age }}{% endif %} was never caught in the years fitted, so the catch says nothing of its return.
past_the_curve: >-
  The catch{% if age != "total" %} at age {{ age }}{% endif %} is so large that the fitted curve has fallen below zero, and it is counted as no fish.
  Do not rely on this forecast.
catch_outside: >-
  The forecast extrapolates: the catch{% if age != "total" %} at age {{ age }}{% endif %} ({{ value | about(3) }}) lies
  {{ "below" if value < low else "above" }} the range fitted ({{ low | about(3) }} to {{ high | about(3) }}).
not_sampled: >-
  There is no genetic sample for {{ periods | length | plural("period", "periods") }} {{ periods }} of this season, so the modelled composition is used.
