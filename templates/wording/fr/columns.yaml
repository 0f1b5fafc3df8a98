# Table headers. Those under `over` span several columns.
stock: Stock
model: Modèle
member: Membre
stock_and_model: Stock et modèle
description: Description
age: Âge
of_age: "{% if age == 'total' %}Tous âges{% else %}Âge\u00a0{{ age }}{% endif %}"
level: "{{ chance | percent }}"
p10: Basse
p50: Médiane
p90: Haute
brood: "{{ brood }} (âge\u00a0{{ age }})"
period: >-
  {%- if name == "reference" %}{% set p = reference | period %}
  {%- if p.first and p.last %}Référence, {{ p.first | to(p.last) }}{% elif p.first %}Référence, depuis {{ p.first }}
  {%- elif reference == "all" %}Toutes les cohortes{% else %}Référence{% endif %}
  {%- else %}{% set p = name | period %}
  {%- if p.length == 1 %}Dernière{% elif p.length %}{{ p.length }} dernières{% elif p.first and p.last %}{{ p.first | to(p.last) }}
  {%- elif p.first %}Depuis {{ p.first }}{% elif p.last %}Jusqu’en {{ p.last }}
  {%- elif p.second_half %}Seconde moitié{% else %}Toutes{% endif %}{% endif -%}
latest_broods: Dernières cohortes
latest: Dernière
mean: Moyenne
mean_all: Tous cycles
mean_line: Ce cycle
median_of: '{{ scenario or "Prévision médiane" }}'
median_ratio: Rapport des médianes
forecast_share: Prévue
usual_share: Habituelle
target: Objectif
below: En deçà
within: Dans la plage
above: Au-delà
years_scored: Années évaluées
models_ranked: Modèles classés
top_model: Modèle
top_MAPE: MAPE
rank: Rang
score: Valeur
overall_rank: Rang global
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
issued: Médiane publiée
observed: Observée
observed_ratio: Observée ÷ médiane
percentile: Centile
hindcasts: Années
error: Erreur log.
pinball: Perte quantile
own_baseline_error: La nôtre
baseline_error: Naïve
own_issued_error: La nôtre
issued_error: Publiée
within_50: "50\u00a0%"
within_80: "80\u00a0%"
file: Fichier
checksum: Somme de contrôle SHA-256
values: Valeurs
reason: Motif
over:
  cumulative: Probabilité que la montaison ne dépasse pas
  exceedance: Probabilité que la montaison dépasse
  mean_return: Montaison moyenne
  past_returns: Montaisons passées
  median: Prévision médiane
  productivity: Productivité{% if ages | length == 1 %} à l’âge {{ ages[0] }}{% endif %}
  implied: Déduite de la prévision à
  share: Part
  chance: Probabilité d’une montaison
  surplus: Excédent sur l’objectif à
  theirs: Autre prévision
  ours: Ce rapport
  top_ranked: Mieux classé
  used: Retenu pour la prévision
  of_worst: Pourcentage de la valeur du pire modèle
  hindcast: Prévision rétrospective
  forecast: Prévision
  naive: Face à la naïve
  issued: Face à la publiée
  coverage: Dans l’intervalle
  weight: Poids
  alone: Sa propre prévision à
  prediction: "Limites de prévision à 95\u00a0%"
  indicator: Stock indicateur
  aggregate: Regroupement
  returns: Retours
  scaling_unscaled: Prévision individuelle
  scaling_p50: '{{ "Ramenée au total" if detail else "Prévision médiane" }}'
  confidence: "Limites de confiance à 95\u00a0%"
  record_issued: Publiée à l’époque
  record_fitted: Ajustée après coup
  record_one_step: Rétrospective

# Machine-made translation of en/columns-chinook.yaml.
keys:
  stock: Stock
  year: Année
  brood_year: Année d’éclosion
  age: Âge
  period: Période
  model: Modèle
brood_total: Total
returns_per_spawner: Retours par géniteur
scaling_factor: Facteur
share_of_run: Part de la montaison
term: Terme
coefficient: Coefficient
standard_error: Erreur-type
t: "*t*"
p_value: "*p*"
lower_95: Inférieure
upper_95: Supérieure
vif: FIV
anova_source: Source
df: Degrés de liberté
ss: Somme des carrés
ms: Carré moyen
f: "*F*"
observed_return: Montaison réelle
in_fish: Poissons
percent_error: Erreur (%)
window_end: Dernière année
window_years: Années
best_model: Meilleur
lead: Avance
forecast: Prévision
truth: Valeur réelle
low: Limite basse
high: Limite haute
covered: Dans les limites
variance: Variance
mse: MSE
maturation_rate: Taux de maturation
aeq: Équivalents adultes
broods_used: Cohortes utilisées
form: Forme
trend: Tendance (*μ*)
tr_proportion: Part de la montaison terminale
catch_so_far: Prises à ce jour
years_fitted: Période d’ajustement
sampled_years: Années échantillonnées
delta_1: "*δ*~1~"
delta_2: "*δ*~2~"
short:
  cohort: CO
  ptf: MPP
  ptf_rate: Taux de MPP
  tr: MT
  tr_proportion: Part de la MT
  maturation_rate: TM
  mean_age: De la montaison
  unfished_mean_age: Sans pêche
