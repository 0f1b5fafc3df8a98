# Machine-made translation of en/titles-chinook.yaml.
acronyms: Sigles et abréviations
glossary: Glossaire
brood_tables: Tableaux des cohortes
regression: La régression
scaling: Prévisions par stock et par âge
track_record: Prévisions passées et montaisons réelles
accuracy: Justesse des prévisions
best_by_window: Le meilleur modèle au fil des années
errors_by_year: Erreurs par année
forecast_details: Détail des prévisions
error_plots: Les prévisions au fil du temps
score_plots: Comparaison des mesures
maturation: Taux de maturation pour {{ year }}
maturation_plots: Maturation par cohorte
mataeq: Taux de maturation et équivalents adultes par année
cohorts: Reconstitution des cohortes
in_season: Prévisions en cours de saison
