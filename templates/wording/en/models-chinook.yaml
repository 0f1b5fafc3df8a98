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
