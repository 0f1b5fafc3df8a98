# The names of findings tables, of their columns and of their coded values, for any page that
# sets such a table as it stands.
named: "{{ title }} (“{{ id }}”)"
caption: '{{ title }} for {{ stock | name("stock") }}.'
tables:
  table: The data
  derived: The data with their derived columns
  checks: Checks of the derived columns
  formulas: Formulas of the derived columns
  regression: Regression statistics
  regression_anova: Analysis of variance
  regression_terms: Regression coefficients
  regression_data: Predictors of the regression
  regression_points: Fitted values and residuals
  track_record: Past forecasts against actual returns
  track_errors: Mean absolute errors of past forecasts
  scaling: Forecasts before and after scaling
  scaling_models: Models of the scaled forecasts
  scoring: Rules of scoring
  errors: Forecasts and their errors
  accuracy: Scores
  windows: Ranks as years are added
  wins: Scores over all groups
  mataeq: Maturation rates and adult equivalents
  projections: Projections of maturation rates
  mean_age: Mean age at maturity
  excluded_broods: Excluded broods
  estimates: Hindcasts of maturation rates
  cohorts: Reconstructed cohorts
  cohort_means: Mean ratios of indicator to aggregate
  cohort_ages: Mean ages at maturity
  in_season: In-season forecasts
rank: "{{ measure }} rank"
of_group: "{{ what }}, {{ group | lower }}"
columns:
  first_year: First year
  last_year: Last year
  years: Years
  scenario: Scenario
  level: Level
  derived_column: Column
  formula: Formula
  formula_case: Case
  tolerance: Tolerance
  derived: Derived
  given: Given
  outcome: Outcome
  scale: Scale
  observations: Years
  multiple_r: Multiple *R*
  r_squared: "*R*^2^"
  adjusted_r_squared: Adjusted *R*^2^
  durbin_watson: Durbin–Watson
  normality_p_value: Shapiro–Wilk *p*
  constant_variance_p_value: Breusch–Pagan *p*
  low_80: Lower 80% limit
  high_80: Upper 80% limit
  low_95: Lower 95% limit
  high_95: Upper 95% limit
  lower_95: Lower 95% limit
  upper_95: Upper 95% limit
  recent_mean: Recent mean
  of_recent_mean: Ratio to recent mean
  recent_years: Years in the mean
  forecast_leverage: Leverage of the forecast
  extrapolates: Extrapolates
  source: Source
  column: Column
  lag: Lag
  log: Logarithm
  latest: Latest value
  value: Value
  fitted: Fitted
  residual: Residual
  studentised: Studentised residual
  normal_score: Normal score
  leverage: Leverage
  cooks_distance: Cook's distance
  issued: Issued
  one_step: One step ahead
  issued_error: Error, issued
  fitted_error: Error, fitted
  one_step_error: Error, one step ahead
  total_model: Model of the total
  unscaled: Own forecast
  factor: Factor
  share: Share
  error: Error
  percent_error: Percent error
  scored: Scored
  forecasts: Forecasts
  mean_forecast: Mean forecast
  mean_truth: Mean actual
  root_mse: Mean root MSE
  MAPE_reduction: Cut in MAPE
  intervals: Intervals
  coverage: Coverage
  groups: Comparisons
  wins: Firsts
  origin: Origin
  broods: Broods
  survival: Survival
  mean_age: Mean age
  unfished_mean_age: Mean age without fishing
  cohort: Cohort
  ptf: Fishing mortality
  tr: Terminal return
  ptf_rate: Fishing rate
  tr_proportion_ratio: Ratio of return shares
  maturation_rate_ratio: Ratio of maturation rates
  catch: Catch so far
  effort: Effort so far
  sampled: Sampled
values:
  origin: {observed: observed, projected: projected, missing: missing, excluded: excluded, base: base period, last_age: last age}
  outcome: {agrees: agrees, differs: differs, derived: derived, given: given, undefined: undefined}
  source: {regression: regression, residual: residual, total: total}
  scale: {linear: linear, log: log}
