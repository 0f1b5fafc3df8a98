# One line for each model, from its options `m`.
span: >-
  {{ say("terms.period", period=m.years, one=one, many=many, de=de is defined and de) }}
  {%- if m.cycle_line %} de la même lignée{% endif %}
  {%- if m.lag %}, jusqu’à {{ m.lag | words }} {{ m.lag | plural("an", "ans") }} avant la prévision{% endif %}
broods: '{{ say("models.span", m=m, one="cohorte complète", many="cohortes", de=de is defined and de) }}'
extras: >-
  {%- if m.covariates %}, avec {% for c in m.covariates %}{{ ("covariate:" ~ c) | what }}{{ "" if loop.last else " et " }}{% endfor %}{% endif %}
  {%- if m.sibling %}, avec la classe d’âge cadette{% endif %}
  {%- if m.drift %}, avec ordonnée à l’origine variable{% endif %}
  {%- if m.each_age %}, chaque âge étant ajusté à part{% endif %}
  {%- if m.gap %}, ajustement sur les cohortes antérieures d’au moins {{ m.gap | words }} {{ m.gap | plural("an", "ans") }}{% endif %}
  {%- if m.age_shares and (m.age_shares.years != "all" or m.age_shares.lag or m.age_shares.cycle_line != m.cycle_line) -%}
  ; proportions par âge {{ say("models.broods", m=m.age_shares, de=true) }}{% endif %}
  {%- if m.bias_correction %}; biais corrigé{% endif %}
  {%- if m.min_years and m.min_years > 1 %}; exige {{ m.min_years | words }} points{% endif -%}
with: '{{ say("models.extras", m={"covariates": (), "sibling": false, "drift": false, "each_age": false, "gap": none, "age_shares": none, "bias_correction": false, "min_years": none} | merged(m)) }}'
fitted: '{% if m.years != "all" or m.cycle_line or m.lag %}, sur {{ say("models.broods", m=m) }}{% endif %}{{ say("models.with", m=m) }}'
mean_return: >-
  {% if m.years == "last 1" and not m.lag %}{{ "Montaison du cycle précédent" if m.cycle_line else "Dernière montaison" }}
  {%- else %}Moyenne {{ say("grammar.mean", mean=m.mean) }} des montaisons {{ say("models.span", m=m, one="année", many="années", de=true) }}{% endif %}
  {{- say("models.with", m=m) }}
mean_recruits: >-
  {% if m.years == "last 1" %}Recrues{% else %}Moyenne {{ say("grammar.mean", mean=m.mean) }} des recrues{% endif %}
  {{ say("models.broods", m=m, de=true) }}{{ say("models.with", m=m) }}
rate: >-
  {{ m.predictor | what | capital }} multipliés par la moyenne {{ say("grammar.mean", mean=m.mean) }} des recrues par
  {{ say("grammar.parent", per=m.predictor) }} {{ say("models.broods", m=m, de=true) }}{{ say("models.with", m=m) }}
proxy: >-
  Géniteurs multipliés par les recrues par géniteur {{ m.stocks | length | plural("du stock", "des stocks regroupés") }} {{ say("terms.names", ids=m.stocks) }}, sur
  {{ say("models.broods", m=m) }}{{ say("models.with", m=m) }}
ricker: Courbe de Ricker selon les {{ m.predictor | what }}, *b* {{ "maintenu positif" if m.positive_b else "libre" }}{{ say("models.fitted", m=m) }}
power: Courbe de puissance selon les {{ m.predictor | what }}{{ say("models.fitted", m=m) }}
larkin: Courbe de Larkin selon les {{ m.predictor | what }} et ceux des trois années précédentes{{ say("models.fitted", m=m) }}
sibling: >-
  {% if m.relation == "ratio" %}Classe d’âge cadette multipliée par la moyenne {{ say("grammar.mean", mean=m.mean) }} du rapport des deux âges
  {%- elif m.relation == "shares" %}Classe d’âge cadette multipliée par le rapport des proportions moyennes des deux âges
  {%- elif m.relation == "log" %}Régression log–log sur la classe d’âge cadette
  {%- else %}Régression linéaire sur la classe d’âge cadette{% endif %}{{ say("models.fitted", m=m) }}
smolt_jack: Smolts multipliés par la survie en mer, avec mise à jour d’après les unibermarins de la cohorte{{ say("models.fitted", m=m) }}
given: Prévision établie ailleurs{% if m.model %} ({{ m.model }}){% endif %}
transform: '{{ {"log": "en logarithmes", "box-cox": "après transformation de Box–Cox", "none": "non transformées"}[m.transform] }}'
ets: Lissage exponentiel des montaisons {{ say("models.transform", m=m) }}, de forme choisie par l’AICc
arima: >-
  ARIMA{% if m.order %}({{ m.order[0] }},{{ m.order[1] }},{{ m.order[2] }}){% endif %} sur les
  montaisons {{ say("models.transform", m=m) }}{% if not m.order %}, d’ordre choisi par l’AICc{% endif %}
ensemble: >-
  {{ m.members }}, combinés avec des poids
  {{ {"equal": "égaux", "inverse_error": "inverses de l’erreur", "aicc": "fondés sur l’AICc"}[m.weights] }}
auto: Ensemble recommandé des modèles que permettent les données du stock
other: Modèle de la famille {{ family }}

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
