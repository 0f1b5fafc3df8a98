# `keys` head the columns that a user's own table may have.
keys:
  stock: Stock
  year: Year
  brood_year: Brood year
  age: Age
  period: Period
  model: Model
brood_spawners: Spawners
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
over:
  returns: Returns
  scaling_unscaled: Own forecast
  scaling_p50: '{{ "Scaled to the total" if detail else "Median forecast" }}'
  confidence: 95% confidence limits
  record_issued: Issued at the time
  record_fitted: Fitted, in sample
  record_one_step: One step ahead
