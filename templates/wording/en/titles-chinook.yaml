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
