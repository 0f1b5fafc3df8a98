# Forecasts from the season's catch and effort.
method: |
  A stock's catch per unit of effort measures its abundance at sea, and the catch itself takes fish that would have returned. So, with $C$ the season's catch so far of one stock
  and age, and $E$ the fleet's effort, the return is

  $$ R = \delta_1 \frac{C}{E} - \delta_2 \frac{C^2}{E} + \varepsilon $$

  The coefficients are fitted by least squares, with neither allowed below zero, to the same point of the season in
  {% set windows = models | map(attribute="window") | unique | list -%}
  {% if windows | length == 1 %}the last {{ windows[0] | words }} years{% else %}a moving window of years{% endif %}. $C$ is the sum, over the periods, of the whole catch times that
  stock and age's share of it.
  {% if models | selectattr("genetics") | list -%}
  Where shares are genetic, the samples give each stock's share and the modelled composition divides it among ages. That composition also stands in for any period with no sample.
  {% endif %}

  The forecast's variance is that of the fitted mean plus the residual mean square, and its interval is Student's *t*, on two degrees of freedom fewer than the years. A stock's total
  adds its ages, and its variance allows for the correlation of their residuals.
intro: |
  {% if totals | length <= 4 %}At the end of {{ period }},
  {% for each in totals %}the forecast for {{ each.stock | name("stock") }} is {{ each.forecast | forecast }} fish
  {%- if each.low_95 is not none %} (95% interval {{ each.low_95 }} to {{ each.high_95 }}{% if several %}; model {{ each.model }}{% endif %}){% endif %}{{ "." if loop.last else ", and" if loop.revindex == 2 else "," }}
  {% endfor %}{% endif -%}
  {{ tables[0] }} gives the forecasts by age, and {{ tables[1] }} the fits behind them.
  {% if figures %}{{ say("run_size.refs", refs=figures) }} {{ figures | length | plural("shows", "show") }} how the model did at the same point of earlier seasons.{% endif %}
of: '{% if stocks | length <= 3 %} of {{ say("terms.names", ids=stocks) }}{% endif %}'
caption: >-
  In-season forecasts of the {{ year }} returns{{ say("in_season.of", stocks=stocks) }}, in fish. Each uses the catch and effort to the end of its period.
fits: >-
  The fits behind the latest forecasts{{ say("in_season.of", stocks=stocks) }}, to the end of {{ period }}. Sampled years are those whose shares all come from genetic samples.
held: Held at zero, because least squares would make a coefficient negative.
figure:
  caption: >-
    Returns{{ say("in_season.of", stocks=names) }}, against the forecasts made at the end of {{ period }} in each year{{ say("figures.part", part=part, parts=parts) }}.
    Each forecast is fitted on earlier years alone.
  alt: In-season forecasts with their 95% intervals, and actual returns, by year for {{ names }}.
