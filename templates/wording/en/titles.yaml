abstract_en: Abstract
abstract_fr: Résumé
ages: Forecasts by age
changes: Changes since the last report
comparison: Comparison of models
correlations: Correlation between stocks
distributions: Forecast distributions
ensemble: Ensemble members and weights
fits: Stock–recruit and sibling relationships
forecasts: Forecasts for {{ year }}
hindcasts: Hindcasts
intervals: Forecast ranges
methods: Methods
other_forecasts: Comparison with other forecasts
performance: Performance of the models
productivity: Productivity
productivity_trends: Trends in productivity
provenance: Data and software
references: References
residuals: Spread of errors
results: The {{ year }} returns
review: Review of {{ last_run }}
skill: Forecast skill
status: Status of the broods and returns
stocks: Stock by stock
summary: Summary
targets: Escapement targets
top_models: Forecasts of the top-ranked models
trends: Past returns
acronyms: Acronyms and abbreviations
glossary: Glossary
brood_tables: Brood tables
regression: The regression
scaling: Forecasts by stock and age
track_record: Past forecasts against actual returns
accuracy: Accuracy of the forecasts
best_by_window: The best model as years are added
errors_by_year: Errors by year
forecast_details: The forecasts in full
error_plots: The forecasts through time
score_plots: Scores compared
maturation: Maturation rates for {{ year }}
maturation_plots: Maturation by brood
mataeq: Maturation rates and adult equivalents by year
cohorts: Cohort reconstruction
in_season: In-season forecasts
