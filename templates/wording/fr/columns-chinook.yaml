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
over:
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
