reading: >-
  {% if probabilities == "exceedance" %}Chaque colonne donne l’effectif que la montaison dépassera
  avec la probabilité indiquée, de sorte que les probabilités élevées sont les plus prudentes
  {%- else %}Chaque colonne donne l’effectif que la montaison ne dépassera pas, avec la probabilité
  indiquée{% endif %}; 50 % correspond à la médiane.
intro: '{{ say("grammar.subject", refs=refs, verb="donne") }} la prévision pour chaque stock.'
caption: >-
  Prévision des {{ returns }} de {{ year }}, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}.
  {{ say("forecasts.reading", probabilities=probabilities) }}
  {% if detail %}Les couleurs comparent à l’historique du stock les {{ detail.parents }} de chaque année d’éclosion, la
  productivité (recrues par géniteur, pour les dernières cohortes complètes) et la médiane.{% endif %}
totals:
  simulated: >-
    Les totaux sont simulés en tenant compte de la corrélation entre les erreurs des stocks; ils ne
    sont donc pas la somme des lignes qui les précèdent.
  summed: >-
    Les totaux additionnent les stocks pour chaque probabilité. Cela suppose que tous les stocks
    réussissent ou échouent ensemble, et élargit trop l’intervalle.
no_run: Pas de montaison en {{ year }}
none: Aucune prévision
override: Expert
overridden: "{{ reason }} Motif :&nbsp;"
other_models: '{% for row in others %}{{ "Âge" if loop.first else "; âge" }} {{ row.age }} selon {{ row.model }}{% endfor %}.'
flag:
  lacking: Exclut {{ say("terms.names", ids=stocks) }}, faute de prévision.
  without_range: L’incertitude n’a pas pu être estimée pour {{ say("terms.names", ids=stocks) }}.
  no_interval: Les données donnent une médiane, mais pas d’intervalle.
  outside_range: Un prédicteur sort de la plage sur laquelle le modèle a été ajusté.
  excluded_predictor: Prévision tirée d’un dénombrement de géniteurs ou de juvéniles exclu de l’ajustement.
  excluded_sibling: Prévision tirée des retours d’un âge plus jeune, exclus de l’ajustement.

ages:
  intro: >-
    Les poissons d’âges différents proviennent de cohortes différentes, et une seule cohorte forte ou faible peut modifier la
    composition habituelle de la montaison. {{ say("grammar.subject", refs=refs, verb="ventile") }} chaque prévision par âge.
  caption: >-
    Montaisons prévues pour {{ year }} par âge, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}.
    La part prévue est celle de l’âge dans les médianes. La part habituelle est sa part moyenne dans les
    recrues d’une cohorte.

targets:
  intro: >-
    {% set short = targets | selectattr("below", "gt", 0.5) | list -%}
    {{ say("grammar.subject", refs=refs, verb="compare") }} les montaisons prévues, avant toute capture, aux
    objectifs d’échappée.
    {% if targets | length > 1 %}{% set worst = targets | max(attribute="below") -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="un") }} déficit {{ "est" if short else "n’est" }} probable à plus d’une chance sur deux pour
    {{ "aucun" if not short else short | length | words }} des {{ targets | length | words }} stocks. Le risque est
    le plus élevé pour {{ worst.stock | name("stock") }} ({{ worst.below }}).{% endif %}
  range: "{{ target.low | fish }}{% if target.high > target.low %}–{{ target.high | fish }}{% endif %}"
  caption: >-
    Montaisons de {{ year }} et objectifs d’échappée, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}.
    L’excédent est la montaison moins l’objectif{% if ranged %} (sa borne inférieure, pour une plage){% endif %}, ou
    zéro; il {{ "dépassera" if probabilities == "exceedance" else "ne dépassera pas" }} la valeur donnée,
    avec la probabilité indiquée.

others:
  intro: '{{ say("grammar.subject", refs=refs, verb="présente") }} les deux prévisions côte à côte.'
  which: "{{ other.model or other.source }}."
  caption: >-
    Autres prévisions pour {{ year }} et celles de ce rapport, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}.
    {{ say("forecasts.reading", probabilities=probabilities) }} Le rapport des médianes est la nôtre divisée par
    l’autre.
