# Machine-made translation of en/notes-chinook.yaml.
some_rows: '{{ "la ligne" if of == 1 else "les lignes" }} de {{ rows }}{% if of > rows | length %} (et {{ say("grammar.feminine", n=of - rows | length) }} de plus){% endif %}'
derived_differs: >-
  Dans {{ file }}, {{ column }} s’écarte de sa formule au-delà de la tolérance pour
  {{ say("notes.some_rows", rows=rows, of=of) }}. Les valeurs calculées sont utilisées.
undefined: >-
  Dans {{ file }}, la formule de {{ column }} n’a pas de valeur pour {{ say("notes.some_rows", rows=rows, of=of) }} :
  elle divise par zéro, ou prend une racine ou un logarithme qui n’existe pas.
given_not_derived: >-
  Dans {{ file }}, {{ column }} ne peut pas se calculer pour {{ say("notes.some_rows", rows=rows, of=of) }}, faute
  d’une valeur qu’exige sa formule. Les valeurs fournies sont conservées sans vérification.

no_value: Aucune valeur de {{ column }} pour {{ year }} n’était connue avant la montaison.
negative_log: La colonne {{ column }} contient des valeurs négatives, qui n’ont pas de logarithme.
negative_response: Sa variable réponse, {{ column }}, contient des valeurs négatives, et n’est donc pas une montaison.
one_age_or_all: Il prévoit un seul âge ou tous les âges. Définissez un modèle par âge.
beyond_fit: >-
  La prévision extrapole : la valeur de {{ column }} pour {{ year }} ({{ value | about(3) }}) est
  {{ "inférieure" if value < low else "supérieure" }} à celles de l’ajustement (de {{ low | about(3) }} à {{ high | about(3) }}).
not_fitted: La régression {{ model }} est omise. {{ say("notes." ~ why, stock=none, **details) }}
not_a_part: Le stock ne figure pas sous la clé « parts » du modèle.
total_combined: Son total, {{ model }}, combine d’autres modèles, et seul un modèle simple peut s’appliquer à plusieurs stocks réunis.
part_failed: >-
  {{ model }} ne peut pas être calculé pour {{ of | name("stock") if of else "le total" }}.
  {{ say("notes." ~ why, stock=of, **details) }}
no_shares: La prévision individuelle de chaque stock est nulle; rien ne permet donc de répartir le total.

zero_truth: >-
  Dans {{ table }}, {{ say("grammar.feminine", n=count) }} {{ count | plural("prévision porte", "prévisions portent") }} sur une valeur réelle nulle, et
  {{ count | plural("n’a", "n’ont") }} donc pas d’erreur en pourcentage. Les autres mesures en tiennent compte.
bound_reached: Le taux de maturation projeté à l’âge {{ age }} sortait de l’intervalle de 0 à 1, et a été ramené à la limite.
rates_missing: >-
  Il manque un taux de maturation pour {{ say("grammar.broods_of", broods=broods) }}, pourtant {{ broods | length | plural("complète", "complètes") }};
  la moyenne à long terme le remplace. Si les derniers taux ne sont pas encore connus, augmentez le reporting_lag du stock.
rates_excluded: Les taux de maturation {{ say("grammar.broods_of", broods=broods, de=true) }} sont exclus.
rates_not_used: >-
  {{ say("grammar.broods_of", broods=broods) | capital }} {{ broods | length | plural("est incomplète", "sont incomplètes") }};
  les taux de maturation projetés remplacent donc ceux des données.
no_rate_hindcasts: Il y a trop peu de cohortes pour que {{ model }} projette un taux de maturation passé.
cohort_incomplete: Il manque un dénombrement à un âge de la cohorte de {{ brood }}, qui ne peut donc pas être reconstituée.

no_catch: Les données ne comprennent ni prises ni effort pour {% if period is not none %}la période {{ period }} de {% endif %}{{ year }}.
no_share: Pour {{ year }}, il n’y a pas encore d’effort, ou pas de part des prises{% if age != "total" %} à l’âge {{ age }}{% endif %}.
never_caught: >-
  {% if age == "total" %}Le stock{% else %}L’âge {{ age }}{% endif %} est absent des prises dans toutes les années de l’ajustement; elles ne disent donc rien de sa montaison.
past_the_curve: >-
  Les prises{% if age != "total" %} à l’âge {{ age }}{% endif %} sont si fortes que la courbe ajustée passe sous zéro, ce qui compte pour aucun poisson.
  Ne vous fiez pas à cette prévision.
catch_outside: >-
  La prévision extrapole : les prises{% if age != "total" %} à l’âge {{ age }}{% endif %} ({{ value | about(3) }}) sont
  {{ "inférieures" if value < low else "supérieures" }} à celles de l’ajustement (de {{ low | about(3) }} à {{ high | about(3) }}).
not_sampled: >-
  Il n’y a pas d’échantillon génétique pour {{ periods | length | plural("la période", "les périodes") }} {{ periods }} de cette saison; la composition modélisée est donc utilisée.
