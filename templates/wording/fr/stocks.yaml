rate: '{% if survival %}{{ value | percent(1) }}{% else %}{{ value | digits(2 if value < 10 else 3) }}{% endif %}'

background: |
  {% if status and status.latest is not none -%}
  La montaison de {{ status.latest_year }}{{ " aux âges visés" if status.by_age }} a été de {{ status.latest | about }}.
  {% endif -%}
  {% if brood -%}
  {% if about.ages | length == 1 %}La montaison de {{ year }} provient{% else %}Les poissons d’âge {{ brood.age }}, d’ordinaire les plus nombreux, proviennent{% endif %}
  de l’année d’éclosion {{ brood.brood_year }}, qui comptait {{ say("grammar.count", n=brood.value | about, of=brood.variable | what(stock)) }}
  {%- if brood.colour %}, {{ say("grammar.beside", colour=brood.colour) }} la moyenne {{ "du cycle " if cyclic }}({{ brood.mean | about }}){% endif %}.
  {% for other in others -%}
  Ceux d’âge {{ other.age }} proviennent de {{ other.brood_year }}, qui en comptait {{ other.value | about }}
  {%- if other.colour %}, {{ say("grammar.beside", colour=other.colour) }} la moyenne{{ " de son propre cycle" if cyclic }}{% endif %}.
  {% endfor -%}
  {% elif about.has_run and about.years -%}
  La série compte {{ say("grammar.feminine", n=about.years) }} {{ about.years | plural("année", "années") }} de montaison ({{ about.first_year | to(about.last_year) }})
  {%- if not about.ages %}, sans ventilation par âge{% endif %}.
  {% endif -%}
  {% if recent and usual and about.has_run -%}
  Pour {{ recent.broods | plural("la cohorte", "les cohortes") }} {{ recent.first_year | to(recent.last_year) }},
  {% if survival %}la survie jusqu’à {% if recent.ages | length == 1 %}l’âge {{ recent.ages[0] }}{% else %}la montaison{% endif %}{% else %}la productivité{% endif %}
  a été {{ "en moyenne " if recent.broods > 1 }}de {{ say("stocks.rate", value=recent.value, survival=survival) }}
  {%- if not survival %} {{ "recrue" if recent.value < 1.95 else "recrues" }} {% if recent.ages | length == 1 and about.ages | length > 1 %}d’âge {{ recent.ages[0] }} {% endif %}par {{ say("grammar.parent", per=recent.per) }}{% endif %}
  {%- if recent.colour %}, {{ say("grammar.beside", colour=recent.colour) }} la moyenne de {{ usual.first_year | to(usual.last_year) }}
  ({{ say("stocks.rate", value=usual.value, survival=survival) }}){% endif %}.
  {%- endif %}

forecast: |
  {% if scenario %}*{{ scenario }}.* {% endif -%}
  {% if not forecast -%}
  {% if how != "no_run" %}Aucune prévision n’a pu être établie. {% endif %}{{ reason }}
  {%- else -%}
  La prévision médiane est de {{ forecast.p50 }}
  {%- if status and status.colour %}, {{ say("grammar.beside", colour=status.colour) }} la montaison moyenne {{ "du cycle " if cyclic }}({{ status.mean | about }}){% endif %}.
  {% if forecast.p90 -%}
  Il y a une chance sur quatre que la montaison ne dépasse pas {{ forecast.p25 }}, et l’intervalle à 80 % va de {{ forecast.p10 }} à {{ forecast.p90 }}.
  {% endif -%}
  {% if target and target.below is not none -%}
  La probabilité que la montaison n’atteigne pas l’objectif d’échappée ({{ say("forecasts.targets.range", target=target) }}) est de {{ target.below }}.
  {% endif -%}
  {% if how == "override_number" -%}
  {{ reason }}
  {% else -%}
  {% if ensemble -%}
  La prévision provient {{ say("grammar.of", what=models[0]) }}, un ensemble {{ say("grammar.of", what=members | words) }} {{ members | plural("modèle", "modèles") }}
  {%- elif models | length > 1 -%}
  {% for row in ages %}{{ "L’âge" if loop.first else " et l’âge" if loop.last else ", l’âge" }} {{ row.age }} {{ "est prévu " if loop.first }}par {{ row.model }}{% endfor %}
  {%- else -%}
  Le modèle est {{ models[0] }}
  {%- endif -%}
  {% if own and own.rank and ranked > 1 %}{{ "; " ~ own.model if models | length > 1 else ", qui" }}
  s’est classé {{ say("terms.ordinal", rank=own.rank) }} sur {{ ranked | words }} en analyse rétrospective
  {%- if how == "named" and own.rank > 1 %} ({{ top.model }} s’est classé premier){% endif %}{% endif %}.
  {% if how in ("override", "first_unranked") %}{{ reason }}
  {% endif -%}
  {% for each in passed -%}
  {{ each.models }} {% if each.models | length > 1 %}se sont classés aussi bien ou mieux{% elif top.rank == own.rank %}s’est classé aussi bien ou mieux{% else %}s’est mieux classé{% endif %}, mais
  {% if each.code == "barred" %}ce scénario ne {{ each.models | length | plural("l’admet", "les admet") }} pas.
  {% else %}ne {{ each.models | length | plural("tient", "tiennent") }} pas compte de l’effectif de {{ each.brood }}, situé {{ say("grammar.beside", colour=each.colour) }} la moyenne.
  {% endif -%}
  {% endfor -%}
  {% endif -%}
  {% endif %}

override: "*Motif de la dérogation.*"
cautions: "*Mise en garde.* {% for each in cautions %}{{ each }} {% endfor %}"
