# One line for each model, from its options `m`.
span: >-
  {{ say("terms.period", period=m.years, one=one, many=many) }}
  {%- if m.cycle_line %} on the cycle line{% endif %}
  {%- if m.lag %}, ending {{ m.lag | words }} years before the forecast{% endif %}
broods: '{{ say("models.span", m=m, one="complete brood", many="broods") }}'
extras: >-
  {%- if m.covariates %}, with {% for c in m.covariates %}{{ ("covariate:" ~ c) | what }}{{ "" if loop.last else " and " }}{% endfor %}{% endif %}
  {%- if m.sibling %}, with the younger sibling{% endif %}
  {%- if m.drift %}, with a drifting intercept{% endif %}
  {%- if m.each_age %}, each age fitted on its own{% endif %}
  {%- if m.gap %}, fitted on broods at least {{ m.gap | words }} years earlier{% endif %}
  {%- if m.age_shares and (m.age_shares.years != "all" or m.age_shares.lag or m.age_shares.cycle_line != m.cycle_line) -%}
  ; age shares from {{ say("models.broods", m=m.age_shares) }}{% endif %}
  {%- if m.bias_correction %}; bias-corrected{% endif %}
  {%- if m.min_years and m.min_years > 1 %}; needs {{ m.min_years | words }} points{% endif -%}
with: '{{ say("models.extras", m={"covariates": (), "sibling": false, "drift": false, "each_age": false, "gap": none, "age_shares": none, "bias_correction": false, "min_years": none} | merged(m)) }}'
fitted: '{% if m.years != "all" or m.cycle_line or m.lag %}, on {{ say("models.broods", m=m) }}{% endif %}{{ say("models.with", m=m) }}'
mean_return: >-
  {% if m.years == "last 1" and not m.lag %}The return {{ "one cycle earlier" if m.cycle_line else "of the last run" }}
  {%- else %}{{ m.mean | capital }} mean return of {{ say("models.span", m=m, one="year", many="years") }}{% endif %}
  {{- say("models.with", m=m) }}
mean_recruits: >-
  {{ "Recruits" if m.years == "last 1" else (m.mean ~ " mean recruits") | capital }} of
  {{ say("models.broods", m=m) }}{{ say("models.with", m=m) }}
rate: >-
  {{ m.predictor | capital }} times the {{ m.mean }} mean recruits per {{ m.predictor[:-1] }} of
  {{ say("models.broods", m=m) }}{{ say("models.with", m=m) }}
proxy: >-
  Spawners times the pooled recruits per spawner of {{ say("terms.names", ids=m.stocks) }}, over
  {{ say("models.broods", m=m) }}{{ say("models.with", m=m) }}
ricker: Ricker curve on {{ m.predictor }}, *b* {{ "held positive" if m.positive_b else "free" }}{{ say("models.fitted", m=m) }}
power: Power curve on {{ m.predictor }}{{ say("models.fitted", m=m) }}
larkin: Larkin curve on {{ m.predictor }} and those of the three broods before{{ say("models.fitted", m=m) }}
sibling: >-
  {% if m.relation == "ratio" %}The younger sibling times the {{ m.mean }} mean ratio of the two ages
  {%- elif m.relation == "shares" %}The younger sibling times the ratio of the two ages' mean shares
  {%- elif m.relation == "log" %}Log–log regression on the younger sibling
  {%- else %}Linear regression on the younger sibling{% endif %}{{ say("models.fitted", m=m) }}
smolt_jack: Smolts times marine survival, updated by the brood's jacks{{ say("models.fitted", m=m) }}
given: A forecast made elsewhere{% if m.model %} ({{ m.model }}){% endif %}
transform: '{{ {"log": "log", "box-cox": "Box–Cox transformed", "none": "untransformed"}[m.transform] }}'
ets: Exponential smoothing of {{ say("models.transform", m=m) }} returns, its form chosen by AICc
arima: >-
  ARIMA{% if m.order %}({{ m.order[0] }},{{ m.order[1] }},{{ m.order[2] }}){% endif %} on
  {{ say("models.transform", m=m) }} returns{% if not m.order %}, its order chosen by AICc{% endif %}
ensemble: >-
  {{ m.members }}, combined with
  {{ {"equal": "equal", "inverse_error": "inverse-error", "aicc": "AICc"}[m.weights] }} weights
auto: The recommended ensemble of whichever models the stock's data allow
other: A model of the {{ family }} family
regression: >-
  {{ "Log-linear" if m.scale == "log" else "Linear" }} regression of {% if m.response %}“{{ m.response | column }}”{% else %}the return{% endif %} on
  {% for p in m.predictors %}{{ "log " if p.log }}“{{ p.column | column }}” (lag {{ p.lag }}){{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}
  {%- if m.years != "all" or m.cycle_line or m.lag %}, on {{ say("models.span", m=m, one="year", many="years") }}{% endif %}
  {%- if m.min_years > 1 %}; needs {{ m.min_years | words }} years{% endif %}
scaled: >-
  The forecast of {{ m.total }} for {{ say("terms.names", ids=m.parts | list) }} together, shared out in
  proportion to their own forecasts by {{ m.parts.values() | unique | list }}
in_season: >-
  In-season regression on catch and effort over {{ m.window | words }} years, with {{ "genetic" if m.genetics else "modelled" }} shares of the catch
  {%- if m.period is not none %}, to period {{ m.period }}{% endif %}
