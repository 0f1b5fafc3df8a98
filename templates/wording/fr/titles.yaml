abstract_en: Abstract
abstract_fr: Résumé
ages: Prévisions par âge
changes: Changements depuis le dernier rapport
comparison: Comparaison des modèles
correlations: Corrélation entre les stocks
distributions: Distributions des prévisions
ensemble: Membres et poids de l’ensemble
fits: Relations stock–recrutement et entre classes d’âge
forecasts: Prévisions pour {{ year }}
hindcasts: Prévisions rétrospectives
intervals: Intervalles de prévision
methods: Méthodes
other_forecasts: Comparaison avec d’autres prévisions
performance: Rendement des modèles
productivity: Productivité
productivity_trends: Tendances de la productivité
provenance: Données et logiciel
references: Références
residuals: Dispersion des erreurs
results: Les montaisons de {{ year }}
review: Bilan de {{ last_run }}
skill: Justesse des prévisions
status: État des cohortes et des montaisons
stocks: Stock par stock
summary: Sommaire
targets: Objectifs d’échappée
top_models: Prévisions des modèles les mieux classés
trends: Montaisons passées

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
