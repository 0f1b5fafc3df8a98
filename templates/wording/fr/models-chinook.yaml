# Machine-made translation of en/models-chinook.yaml.
regression: >-
  Régression {{ "log-linéaire" if m.scale == "log" else "linéaire" }} de {% if m.response %}« {{ m.response | column }} »{% else %}la montaison{% endif %} sur
  {% for p in m.predictors %}{{ "log " if p.log }}« {{ p.column | column }} » (décalage de {{ p.lag }}){{ "" if loop.last else " et " if loop.revindex == 2 else ", " }}{% endfor %}
  {%- if m.years != "all" or m.cycle_line or m.lag %}, pour {{ say("models.span", m=m, one="année", many="années") }}{% endif %}
  {%- if m.min_years > 1 %}; exige {{ m.min_years | words }} années{% endif %}
scaled: >-
  Prévision du modèle {{ m.total }} pour {{ say("terms.names", ids=m.parts | list) }} réunis, répartie au
  prorata de leurs prévisions individuelles selon {{ m.parts.values() | unique | list }}
in_season: >-
  Régression en cours de saison sur les prises et l’effort de {{ m.window | words }} années, avec des parts {{ "génétiques" if m.genetics else "modélisées" }} des prises
  {%- if m.period is not none %}, jusqu’à la période {{ m.period }}{% endif %}
