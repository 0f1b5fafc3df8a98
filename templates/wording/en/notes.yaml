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
latest_missing: The {{ year }} return is missing or incomplete, so the forecast rests on earlier years.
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
