# Reasons and warnings. Each is a whole sentence, about the stock that it is printed beside.
placed: >-
  {% if stocks %}{{ say("terms.names", ids=stocks) }}{% if scenario %} ({{ scenario | name("scenario") }}){% endif %}:
  {% elif scenario %}{{ scenario | name("scenario") }}: {% endif %}{{ sentence }}

# Why a model cannot run.
no_series: The data have no {{ what | what(stock) }}.
no_predictor: The {{ brood }} brood has no count of {{ what | what(stock) }}.
no_sibling: The {{ brood }} brood has no age-{{ age }} return to predict from.
no_siblings: The data have no younger age to predict from.
no_covariate: There is no value of {{ ("covariate:" ~ name) | what }} for the {{ brood }} brood.
no_age_shares: No complete brood gives the shares of the ages.
too_few: >-
  {% if least == 1 %}The {{ unit }} that it draws on are missing or excluded.
  {% else %}It needs {{ least | words }} {{ unit }} of data and has {{ "none" if count == 0 else count | words }}.{% endif %}
all_zero: Every count of {{ what | what(stock) }} is zero.
collinear: A series that it fits does not vary, or repeats another.
b_negative: Its few broods give a density effect of the wrong sign.
total_only: It forecasts the total return, and cannot be used for some ages alone.
proxy_ages: Its proxy stocks do not have the same ages as this one.
not_one_given: >-
  {% if count %}The data hold {{ count | words }} forecasts for {{ year }}, and the model does not say which is meant.
  {%- else %}The data hold no forecast for {{ year }}.{% endif %}
has_gaps: Exponential smoothing needs a series with no gaps.
not_converged: The fit did not converge.
no_members: None of its members has the data that it needs.
member_failed: Its member {{ member }} cannot run. {{ say("notes." ~ why, stock=stock, **details) }}
aicc_unlike: >-
  AICc weights need members that are all regressions of the same returns, with no drift, and more
  broods in common than parameters.

# How a model was chosen.
named: The model is named in the specification.
top_ranked: It ranked {{ say("terms.ordinal", rank=rank) }} of {{ of | words }} in hindcasts.
first_unranked: There are too few past years to rank the models, so the first that could run is used.
only_candidate: It is the only candidate that is allowed and can run.
rule_not_met: >-
  The {{ brood }} brood's {{ what | what(stock) }} were {{ say("terms.colour", colour=colour) }} average, but no
  model that takes account of them could run.
no_candidate: No candidate model both has the data that it needs and is allowed.
not_forecast: The stock is not forecast in this report.
no_run: There is no run in {{ year }}.
override: The model was chosen by expert judgement.
override_number: >-
  The forecast was set by expert judgement{% if median is not none %}; {{ model }} gave a median of
  {{ median | forecast }}{% endif %}.
barred: This scenario does not allow the model.
ignores_parents: >-
  Passed over: the {{ brood }} brood's {{ what | what(stock) }} were {{ say("terms.colour", colour=colour) }}
  average, and the model takes no account of them.
not_ranked: >-
  Not ranked: it has {{ count | words }} {{ count | plural("hindcast", "hindcasts") }}, and needs
  {{ least | words }} in years that the other models share.

# Warnings.
outside_range: >-
  {% set digits = 3 -%}
  The forecast extrapolates: {{ what | what(stock) }} for the {{ brood }} brood ({{ value | about(digits) }})
  {{ "lies" if what.startswith("covariate") else "lie" }} {{ "below" if value < low else "above" }} the range
  fitted ({{ low | about(digits) }} to {{ high | about(digits) }}).
excluded_predictor: >-
  The {{ brood }} brood's count of {{ what | what(stock) }} is excluded from fitting, but is used to
  predict that brood.
excluded_predictors: >-
  The counts of {{ what | what(stock) }} for the {{ broods }} broods are excluded from fitting, but are
  used to predict those broods.
excluded_sibling: >-
  The {{ brood }} brood's age-{{ age }} return is excluded from fitting, but is used to predict that
  brood.
no_interval: The data give a median, but are too few or too uniform to give a range around it.
negative_as_zero: >-
  The model{% if age %} for age {{ age }}{% endif %} gives a negative run a chance of 10% or more;
  that is counted as the chance of no fish.
latest_missing: >-
  The {{ year }} return is missing or incomplete, so the forecast rests on earlier years.
  {%- if last is defined and last %} The latest on record is that of {{ last }}.{% endif %}
short_age: >-
  Age {{ age }} was counted in only {{ count | words }} of {{ of | words }} years, and a year without it has no sum of ages.
  If it is a minor age, leave it out of the ages forecast.
returns_unlike: >-
  The total return usually differs from the sum of the ages forecast by more than a quarter. Models of totals and
  models of ages therefore forecast different things.
beyond_record: >-
  The {{ "median" if in_median else "top of the 80% range" }} is far above the largest return on record, {{ largest | about }}.
  Check the model and its predictors before using it.
collapsed: >-
  The {{ year }} return was only {{ latest | about }}, against a usual {{ usual | about }}. The forecast supposes a recovery.
zero_forecast: The model forecasts no fish, although {{ latest | about }} returned in {{ year }}. Consider another model.
went_to_zero: >-
  The return has been zero from {{ since }}. Most models cannot forecast zero, so read any positive
  forecast as an upper bound.
few_years: The forecast rests on only {{ count | words }} {{ count | plural("year", "years") }} of returns.
total_lacks: >-
  The total for {{ total | name }} leaves out {{ say("terms.names", ids=stocks) }}, which could not
  be forecast.
total_without_range: >-
  The range of the total for {{ total | name }} leaves out the uncertainty in
  {{ say("terms.names", ids=stocks) }}.
override_other_year: The override written for {{ year }} is not applied.
carried_text: The author's text at {{ at }} was written for {{ year }}. Check that it still holds.
dropped_out: >-
  {{ models }} dropped out for
  {% if stocks | length > 3 %}{{ stocks | length | words }} stocks, among them {{ stocks[0] | name }}
  {%- else %}{{ say("terms.names", ids=stocks) }}{% endif %}.
  {{ say("notes." ~ why, stock=stocks[0], **details) }}
columns_not_read: "These columns of {{ file }} were not read: {{ columns }}."

# Remarks.
preliminary_sibling: The {{ brood }} brood's age-{{ age }} return, used as a predictor, is preliminary.
zeros: >-
  Zero {{ what | what(stock) }} ({{ "year" if what == "returns" else "brood" }}{{ "s" if years | length > 1 }}
  {{ years | years }}) were counted as {{ value | about(2) }} under the logarithm.
zeros_in_errors: The rule for zeros was applied to the hindcast {{ years | length | plural("error", "errors") }} of {{ years | years }}.
youngest_by_mean: Age {{ age }} has no younger sibling in the data, and is forecast by its own mean.
pooled_adjustment: >-
  The ensemble allows for the {{ year }} returns of {{ count | words }} stocks, which were typically
  {{ (1 - ratio) | abs | percent }} {{ "above" if ratio > 1 else "below" }} its forecasts.
wild_member: >-
  {{ member }} is left out of the ensemble{% if age != "total" %} for age {{ age }}{% endif %}: its median is more than
  {{ factor }} times away from the other members'.
form_chosen: The form with the least AICc was {{ form }}.
returns_mismatch: >-
  The total return differs from the sum of the ages forecast by more than 1% in {{ count | words }} of
  {{ of | words }} years, by at most {{ largest | percent }}.
stocks_not_used: "{{ file }} also holds {{ names }}, which this report does not forecast."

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
response_differs: >-
  The regression forecasts {{ column }}, which usually differs from the stock's return by {{ gap | percent }}. The report treats it as that return.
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
few_shared: >-
  In {{ table }}, the models{% if group %} for {{ group }}{% endif %} are scored on only {{ count | words }} of {{ of | words }} years, the ones that they all forecast. {{ model }} has the fewest.
  {%- if others %} {{ others | words | capital }} other {{ others | plural("group loses", "groups lose") }} years too.{% endif %}
truths_differ: In {{ table }}, the models{% if group %} for {{ group }}{% endif %} have different true values for {{ years | years }}.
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
untranslated_phrase: The wording has no translation of the phrase {{ key }}, which is printed in English.
untranslated_text: >-
  {% if where %}{{ where }}: {% endif %}“{{ start }}” has no “{{ language }}” version, and is printed as it stands.
no_font: >-
  No font of the report has the character {{ character }} ({{ code }}), as in “{{ near }}”.
  Name a font file that has it under report.fonts.fallback.
extension_refused: "{{ reason }}"
extension_no_number: The model gave no number, as happens when a value that it needs is missing.

# Editions, and refitting an earlier report.
refit_failed: "The saved report cannot be refitted by this version: {{ fault }}"
refit_lacks: >-
  The steps cannot all be separated, because {{ model or "no model" }} {{ "cannot" if model else "can" }} forecast
  {{ lacking | name("stock") }} for {{ when }}. {{ say("notes." ~ why, stock=lacking, **details) }}
edition_altered: >-
  The results of edition {{ name }} have been altered since it was issued. Restore them from version control.
