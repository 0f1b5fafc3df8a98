acronyms: Acronyms and abbreviations
glossary: Glossary
brood_tables: Brood tables
regression: The regression
scaling: Forecasts by stock and age
track_record: Past forecasts against actual returns
