# One stock's tables and figures.
title: '{{ stock | name("stock") }} : annexe au rapport de {{ year }}'
heading: Tableaux et figures
parts:
  broods: la table des cohortes
  returns: les montaisons par année
  forecasts: les prévisions
  parameters: l’ajustement du modèle retenu
  hindcasts: les prévisions rétrospectives
  scores: les résultats et les rangs des modèles
  figures: les figures
  others: ses lignes dans les données et les résultats du rapport
lacking:
  broods: une table des cohortes
  returns: des montaisons par année
  forecasts: des prévisions
  parameters: des paramètres ajustés
  hindcasts: des prévisions rétrospectives
  scores: des rangs
  figures: des figures
intro: >-
  {% set given = refs.items() | selectattr(1) | list -%}
  {% if given %}Pour le stock {{ stock | name("stock") }}, cette annexe donne
  {% for part, found in given %}{{ "" if loop.first else " et " if loop.last else ", " }}{{ say("appendix.parts." ~ part) }}
  ({% if found | length > 2 %}{{ found[0] }} à {{ found[-1] }}{% else %}{{ found }}{% endif %}){% endfor %}.{% endif %}
  {% if missing %}Les données ne suffisent pas pour établir
  {% for part in missing %}{{ "" if loop.first else " ou " if loop.last else ", " }}{{ say("appendix.lacking." ~ part) }}{% endfor %}.{% endif %}
  {% if why %}{{ why }}{% endif %}

columns:
  brood_year: Année d’éclosion
  year: Année
  recruits: Recrues
  sum: '{% if ages %}{{ ages | length | plural("Âge", "Âges") }} {{ ages }}{% else %}Total{% endif %}'
  rate: '{% if survival %}Survie{% else %}Recrues par {{ say("grammar.parent", per=usual.per) }}{% endif %}'
  scenario: Scénario
  by_age: Médiane
  parameter: Paramètre
  ages: Âges ajustés
  estimate: Estimation
  standard_error: Erreur-type
  points: Points
  first_year: De
  last_year: À
  log_error: Erreur log.
notes: Notes
incomplete: "Cohorte incomplète : un âge est encore à venir, ou manque."
preliminary: Valeur provisoire.
excluded: Valeur exclue de l’ajustement.
never: 'Aucun poisson n’est revenu {{ ages | length | plural("à l’âge", "aux âges") }} {{ ages }}.'

broods: >-
  Table des cohortes du stock {{ stock | name("stock") }}. Les recrues sont en nombre de poissons, et un tiret marque une valeur manquante.
  {% if usual %}{{ "La survie" if survival else "Le taux" }} porte sur {{ say("grammar.ages", ages=usual.ages) }}, par rapport aux {{ usual.per | what(stock) }}.
  Sa couleur {{ "la" if survival else "le" }} compare à la moyenne {{ "géométrique " if rule.scale == "log" }}{{ say("terms.period", period=rule.reference, one="cohorte", many="cohortes", de=true) }}, plus ou moins
  {{ say("grammar.deviations", band=rule.band) }}. Un taux fondé sur une valeur exclue de l’ajustement reste sans couleur.{% endif %}
returns: >-
  {{ "returns" | what(stock) | capital }} du stock {{ stock | name("stock") }} par année{{ " et par âge" if by_age }}, en nombre de poissons.
  {% if own and by_age %}Le total est celui qui a été déclaré, et peut différer de la somme des âges.{% endif %}
forecast: >-
  Prévision de {{ year }} pour le stock {{ stock | name("stock") }}, en nombre de poissons. {{ say("forecasts.reading", probabilities=probabilities) }}
candidates: >-
  Prévision de chaque modèle candidat pour le stock {{ stock | name("stock") }} en {{ year }}, en nombre de poissons. L’intervalle est celui du total, et un modèle ombré est
  retenu dans le rapport.{% if by_age %} Un modèle qui ne prévoit que le total n’a pas de valeurs par âge.{% endif %}
failed: '{{ models }} {{ "n’ont pas pu être appliqués" if models is not string and models | length > 1 else "n’a pas pu être appliqué" }}. {{ why }}'
parameters: >-
  Paramètres ajustés pour le stock {{ stock | name("stock") }}{{ say("terms.scenario", scenario=scenario) }}. Le modèle est {{ model }}. Les régressions log-linéaires et
  les moyennes géométriques sont en logarithmes naturels de nombres de poissons. Les années sont des années d’éclosion dans un modèle de cohortes, et sinon des années de montaison.
parameter: >-
  {% if name.startswith("covariate:") %}{{ name | what | capital }}{% elif name.startswith("term:") %}{{ name[5:] }}{% else -%}
  {{ {"sibling": "Classe d’âge cadette", "log_survival": "Log. moyen de la survie", "log_per_jack": "Log. moyen des recrues par unibermarin",
  "jack_weight": "Poids des unibermarins", "box_cox": "Exposant de Box–Cox", "log_mean": "Moyenne des logarithmes", "mean": "Moyenne", "log_mean_rate": "Log. moyen des taux", "mean_rate": "Taux moyen",
  "sd": "Écart-type", "sigma": "Écart-type résiduel", "signal_to_noise": "Rapport signal sur bruit"}.get(name, name) }}{% endif %}
hindcasts: >-
  Prévisions rétrospectives et montaisons observées du stock {{ stock | name("stock") }}, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}. Chaque prévision n’utilise que
  les années qui la précèdent. Les valeurs basse et haute bornent l’intervalle à 80 %, le centile est la probabilité donnée à une montaison au plus égale à
  celle observée, et l’erreur logarithmique est ln(médiane ÷ observée).

residuals: Ses résidus
fits:
  caption: >-
    Relations ajustées pour le stock {{ stock | name("stock") }}. Chaque point est une cohorte, et les courbes sont celles
    {{ say("grammar.of", what=fits | map(attribute="model") | unique | list) }}. À côté de chacune, les résidus sont ln(observé ÷ ajusté); une suite de même signe
    indique que la relation a changé avec le temps. {% if zeros %}{{ say("figures.zeros") }}{% endif %}
  alt: >-
    Nuages de points avec courbes ajustées, et résidus par année d’éclosion, pour le stock {{ stock | name("stock") }}.
    {% if fits[0].r_squared is not none and fits[0].r_squared > 0 %}La première courbe explique {{ fits[0].r_squared | percent }} de la variance.{% endif %}
hindcast_figure:
  caption: >-
    Prévisions rétrospectives et montaisons observées du stock {{ stock | name("stock") }}. La ligne est la médiane, et la bande l’intervalle à 80 %.
  alt: >-
    Prévisions rétrospectives et montaisons observées par année pour le stock {{ stock | name("stock") }}. La médiane s’en écartait typiquement d’un facteur de
    {{ skill.typical_factor | decimals(1) }}.
