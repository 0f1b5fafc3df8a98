# Machine-made translation of en/findings.yaml.
named: "{{ title }} (« {{ id }} »)"
caption: '{{ title }} pour {{ stock | name("stock") }}.'
tables:
  table: Données
  derived: Données et leurs colonnes calculées
  checks: Vérification des colonnes calculées
  formulas: Formules des colonnes calculées
  regression: Statistiques de la régression
  regression_anova: Analyse de la variance
  regression_terms: Coefficients de la régression
  regression_data: Prédicteurs de la régression
  regression_points: Valeurs ajustées et résidus
  track_record: Prévisions passées et montaisons réelles
  track_errors: Erreurs absolues moyennes des prévisions passées
  scaling: Prévisions avant et après la mise à l’échelle
  scaling_models: Modèles des prévisions mises à l’échelle
  scoring: Règles d’évaluation
  errors: Prévisions et leurs erreurs
  accuracy: Mesures de justesse
  windows: Rangs au fil des années
  wins: Résultats pour l’ensemble des groupes
  mataeq: Taux de maturation et équivalents adultes
  projections: Projections des taux de maturation
  mean_age: Âge moyen à la maturité
  excluded_broods: Cohortes exclues
  estimates: Prévisions rétrospectives des taux de maturation
  cohorts: Cohortes reconstituées
  cohort_means: Rapports moyens du stock indicateur au regroupement
  cohort_ages: Âges moyens à la maturité
  in_season: Prévisions en cours de saison
rank: "Rang, {{ measure }}"
of_group: "{{ what }}, {{ group | lower }}"
columns:
  first_year: Première année
  last_year: Dernière année
  years: Années
  scenario: Scénario
  level: Niveau
  derived_column: Colonne
  formula: Formule
  formula_case: Cas
  tolerance: Tolérance
  derived: Calculée
  given: Fournie
  outcome: Résultat
  scale: Échelle
  observations: Années
  multiple_r: "*R* multiple"
  r_squared: "*R*^2^"
  adjusted_r_squared: "*R*^2^ ajusté"
  durbin_watson: Durbin–Watson
  normality_p_value: "*p* de Shapiro–Wilk"
  constant_variance_p_value: "*p* de Breusch–Pagan"
  low_80: "Limite basse à 80\u00a0%"
  high_80: "Limite haute à 80\u00a0%"
  low_95: "Limite basse à 95\u00a0%"
  high_95: "Limite haute à 95\u00a0%"
  lower_95: "Limite basse à 95\u00a0%"
  upper_95: "Limite haute à 95\u00a0%"
  recent_mean: Moyenne récente
  of_recent_mean: Rapport à la moyenne récente
  recent_years: Années de la moyenne
  forecast_leverage: Levier de la prévision
  extrapolates: Extrapole
  source: Source
  column: Colonne
  lag: Décalage
  log: Logarithme
  latest: Dernière valeur
  value: Valeur
  fitted: Ajustée
  residual: Résidu
  studentised: Résidu studentisé
  normal_score: Score normal
  leverage: Levier
  cooks_distance: Distance de Cook
  issued: Publiée
  one_step: Rétrospective
  issued_error: Erreur, publiée
  fitted_error: Erreur, ajustée
  one_step_error: Erreur, rétrospective
  total_model: Modèle du total
  unscaled: Prévision individuelle
  factor: Facteur
  share: Part
  error: Erreur
  percent_error: Erreur relative
  scored: Évaluée
  forecasts: Prévisions
  mean_forecast: Prévision moyenne
  mean_truth: Valeur réelle moyenne
  root_mse: Racine de la MSE, moyenne
  MAPE_reduction: Baisse de la MAPE
  intervals: Intervalles
  coverage: Couverture
  groups: Comparaisons
  wins: Premières places
  origin: Origine
  broods: Cohortes
  survival: Survie
  mean_age: Âge moyen
  unfished_mean_age: Âge moyen sans pêche
  cohort: Cohorte
  ptf: Mortalité par pêche
  tr: Montaison terminale
  ptf_rate: Taux de pêche
  tr_proportion_ratio: Rapport des parts de la montaison
  maturation_rate_ratio: Rapport des taux de maturation
  catch: Prises à ce jour
  effort: Effort à ce jour
  sampled: Échantillonnée
values:
  origin: {observed: observé, projected: projeté, missing: manquant, excluded: exclu, base: période de base, last_age: dernier âge}
  outcome: {agrees: concorde, differs: diffère, derived: calculée, given: fournie, undefined: indéfinie}
  source: {regression: régression, residual: résidus, total: total}
  scale: {linear: linéaire, log: logarithmique}
