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
over:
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
