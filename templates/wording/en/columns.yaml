# Table headers. Those under `over` span several columns.
stock: Stock
model: Model
member: Member
stock_and_model: Stock and model
description: Description
age: Age
of_age: "{% if age == 'total' %}All ages{% else %}Age\u00a0{{ age }}{% endif %}"
level: "{{ chance | percent }}"
p10: Low
p50: Median
p90: High
brood: "{{ brood }} (age\u00a0{{ age }})"
period: >-
  {%- if name == "reference" %}{% set p = reference | period %}
  {%- if p.first and p.last %}Reference, {{ p.first | to(p.last) }}{% elif p.first %}Reference, from {{ p.first }}
  {%- elif reference == "all" %}All broods{% else %}Reference{% endif %}
  {%- else %}{% set p = name | period %}
  {%- if p.length %}Last {{ p.length }}{% elif p.first and p.last %}{{ p.first | to(p.last) }}
  {%- elif p.first %}From {{ p.first }}{% elif p.last %}To {{ p.last }}
  {%- elif p.second_half %}Second half{% else %}All{% endif %}{% endif -%}
latest_broods: Latest broods
latest: Latest
mean: Average
mean_all: All years
mean_line: This cycle
median_of: '{{ scenario or "Median forecast" }}'
median_ratio: Ratio of medians
forecast_share: Forecast
usual_share: Usual
target: Target
below: Below
within: Within
above: Above
years_scored: Years scored
models_ranked: Models ranked
top_model: Model
top_MAPE: MAPE
rank: Rank
score: Score
overall_rank: Overall rank
MRE: MRE
MAE: MAE
MPE: MPE
MAPE: MAPE
MSE: MSE
RMSE: RMSE
MDE: MDE
MASE: MASE
COUP: COUP
MALE: MALE
issued: Median issued
observed: Observed
observed_ratio: Observed ÷ median
percentile: Percentile
hindcasts: Years
error: Log error
pinball: Pinball loss
own_baseline_error: Ours
baseline_error: Naive
own_issued_error: Ours
issued_error: Issued
within_50: 50%
within_80: 80%
file: File
checksum: SHA-256 checksum
values: Values
reason: Reason
over:
  cumulative: Chance that the return is at or below
  exceedance: Chance that the return exceeds
  mean_return: Mean return
  past_returns: Past returns
  median: Median forecast
  productivity: '{% if ages | length == 1 %}Age-{{ ages[0] }} productivity{% else %}Productivity{% endif %}'
  implied: Implied by the forecast at
  share: Share
  chance: Chance that the run is
  surplus: Surplus over the target at
  theirs: Other forecast
  ours: This report
  top_ranked: Top-ranked
  used: Used for the forecast
  of_worst: Percent of the worst model's score
  hindcast: Hindcast
  forecast: Forecast
  naive: Against naive
  issued: Against issued
  coverage: Returns in range
  weight: Weight
  alone: Its own forecast at
  prediction: 95% prediction limits
  indicator: Indicator stock
  aggregate: Aggregate
  returns: Returns
  scaling_unscaled: Own forecast
  scaling_p50: '{{ "Scaled to the total" if detail else "Median forecast" }}'
  confidence: 95% confidence limits
  record_issued: Issued at the time
  record_fitted: Fitted, in sample
  record_one_step: One step ahead

# `keys` head the columns that a user's own table may have.
keys:
  stock: Stock
  year: Year
  brood_year: Brood year
  age: Age
  period: Period
  model: Model
brood_total: Total
returns_per_spawner: Returns per spawner
scaling_factor: Factor
share_of_run: Share of the run
term: Term
coefficient: Coefficient
standard_error: Standard error
t: "*t*"
p_value: "*p*"
lower_95: Lower
upper_95: Upper
vif: VIF
anova_source: Source
df: Degrees of freedom
ss: Sum of squares
ms: Mean square
f: "*F*"
observed_return: Actual return
in_fish: Fish
percent_error: Error (%)
window_end: Last year
window_years: Years
best_model: Best
lead: Lead
forecast: Forecast
truth: Actual
low: Lower limit
high: Upper limit
covered: Within limits
variance: Variance
mse: MSE
maturation_rate: Maturation rate
aeq: Adult equivalents
broods_used: Broods used
form: Form
trend: Trend (*μ*)
tr_proportion: Share of the terminal return
catch_so_far: Catch so far
years_fitted: Years fitted
sampled_years: Sampled years
delta_1: "*δ*~1~"
delta_2: "*δ*~2~"
short:
  cohort: CO
  ptf: PTF
  ptf_rate: PTF rate
  tr: TR
  tr_proportion: Share of TR
  maturation_rate: MR
  mean_age: Of the return
  unfished_mean_age: Without fishing
