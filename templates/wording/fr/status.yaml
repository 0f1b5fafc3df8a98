tally: >-
  {%- if count == 1 %}{{ "inférieure à" if colours.red else "supérieure à" if colours.green else "proche de" }} la moyenne pour
  {{ say("terms.names", ids=colours.red + colours.yellow + colours.green) }}
  {%- else %}
  {%- for word, ids in (("inférieure à", colours.red), ("proche de", colours.yellow), ("supérieure à", colours.green)) if ids %}
  {{- "" if loop.first else " et " if loop.last else ", " }}{{ word }} la moyenne pour
  {% if ids | length == count %}les {{ count | words }} stocks{% elif ids | length <= 2 %}{{ say("terms.names", ids=ids) }}{% else %}{{ ids | length | words }} stocks{% endif %}
  {{- "," if ids | length == 2 and loop.revindex == 2 }}
  {%- endfor %}{% endif -%}
intro: >-
  {{ say("grammar.subject", refs=refs, verb="compare") }} {{ "les cohortes et les prévisions" if count else "les prévisions" }} à
  l’historique de chaque stock.{% if count %} La cohorte qui fournit d’ordinaire l’essentiel de la montaison était
  {{ say("status.tally", colours=colours, count=count) }}.{% endif %}
caption: >-
  État des stocks {{ say("grammar.of", what=species | name("all")) }} en {{ year }}, en nombre de poissons.
  Les couleurs comparent {% if parents %}les {{ parents }} des cohortes attendues et {% endif %}la prévision médiane
  à la moyenne du stock{% if cyclic %} pour la même lignée{% endif %}, plus ou moins
  {{ say("grammar.deviations", band=band) }}.
uncoloured: Une valeur reste sans couleur lorsque l’historique du stock est trop court ou ne varie pas.
other_brood: Âge {{ row.age }}, de l’année d’éclosion {{ row.brood_year }}.
other_ages: Recrues {{ ages | length | plural("d’âge", "des âges") }} {{ ages }}.
per_juvenile: Recrues rapportées aux {{ "juveniles" | what(stock) }}, et non aux géniteurs.
productivity:
  intro: >-
    La productivité est le nombre de recrues que laisse chaque géniteur ({{ refs }}).
    {% if count %}Pour {{ say("terms.period", period=period, one="cohorte complète", many="cohortes complètes") }}, elle a été
    {{ say("status.tally", colours=colours, count=count) }}.{% endif %}
  caption: >-
    Productivité par période{% if implied %}, et celle que suppose la prévision de {{ year }}{% endif %}{{ say("terms.scenario", scenario=scenario) }}.
    Chaque valeur est la moyenne {{ "géométrique" if rule.scale == "log" else "arithmétique" }}, sur les cohortes
    complètes, des recrues divisées par les {{ parents }}. Les couleurs la comparent à la moyenne
    {{ say("terms.period", period=rule.reference, one="cohorte", many="cohortes", de=true) }}, plus ou moins
    {{ say("grammar.deviations", band=rule.band) }}{% if rule.scale == "log" %} à l’échelle logarithmique{% endif %}.
    {% if implied and "." in rule.get("ages") | default([], true) | join %}Un âge tel que 1.2 compte les hivers en eau douce et en mer; les valeurs déduites englobent toutes les classes du même âge total.{% endif %}
