whose: >-
  {%- if total.members | length == 1 and not total.lacking %}{{ total.members[0] | name("stock") }}
  {%- if total.stock != "salmon" and (total.stock | lower) not in (total.members[0] | lower) %} {{ total.stock | name("all") }}{% endif %}
  {%- else %}{{ total.stock | name("all") }}{% endif -%}

abstract: |
  This report forecasts the {{ year }} return of {{ count | words }} salmon {{ count | plural("stock", "stocks") }}.
  {% for total in totals if total.forecast -%}
  {% if loop.first %}{{ say("terms.in_scenario", scenario=scenario, lower="the") }}{% else %}The{% endif %}
  median forecast for {{ say("summary.whose", total=total) }} is {{ total.forecast.p50 }} fish
  {%- if total.forecast.p90 %}, with an 80% range of {{ total.forecast.p10 }} to {{ total.forecast.p90 }}{% endif %}.
  {% if total.lacking %}That leaves out {{ say("terms.names", ids=total.lacking) }}, which could not be forecast.
  {% endif -%}
  {% endfor -%}
  {% if skill and skill.years >= 5 -%}
  In {{ skill.years | words }} hindcasts, each made only from what was known at the time, the median typically
  missed the return by a factor of {{ skill.typical_factor | decimals(1) }}
  {%- if skill.within_80 is not none %}, and the 80% range held {{ skill.within_80 }} of returns{% endif %}.
  {%- endif %}

totals: |
  {% for total in totals %}{% set f = total.forecast %}
  {% if not f -%}
  {% if total.lacking %}No forecast could be made for {{ total.stock | name("all") }}.
  {%- else %}There is no run of {{ total.stock | name("all") }} in {{ year }}.{% endif %}
  {%- else -%}
  {% if loop.first or scenario %}{{ say("terms.in_scenario", scenario=scenario, lower="the") }}{% else %}The{% endif %}
  median forecast of the {{ year }} return of {{ say("summary.whose", total=total) }} is
  **{{ f.p50 }}** fish{% if total.members | length > 1 %}, over {{ total.members | length | words }} stocks{% endif %}.
  {% if f.p25 is none -%}
  The data are too few to put a range around it.
  {% elif not f.p90 -%}
  The model gives no range, but a run cannot be ruled out.
  {% else -%}
  There is a one in four chance of {{ f.p25 }} or fewer, and a one in four chance of more than {{ f.p75 }};
  the 80% range is {{ f.p10 }} to {{ f.p90 }}.
  {% endif -%}
  {% if total.members | length > 1 -%}
  The largest run is expected to be {{ total.largest.stock | name("stock") }}, at {{ total.largest.p50 }}.
  {% endif -%}
  {% if total.lacking %}The total leaves out {{ say("terms.names", ids=total.lacking) }}, which could not be forecast.{% endif %}
  {%- endif %}

  {% endfor %}

standing: |
  {% set coloured = colours.red + colours.yellow + colours.green -%}
  {% if count == 1 and coloured -%}
  {{ say("terms.in_scenario", scenario=scenario, lower="the") }} median is
  {{ "below" if colours.red else "above" if colours.green else "near" }} the stock's average return.
  {% elif coloured -%}
  {{ say("terms.in_scenario", scenario=scenario, lower="the") }} median is
  {% if not colours.red and not colours.green %}near average for every stock that has enough history to judge
  {%- endif %}
  {%- for word, ids in (("below", colours.red), ("above", colours.green)) if ids %}{{ ", and " if not loop.first }}{{ word }} average for
  {% if ids | length > 6 %}{{ ids | length | words }} of {{ coloured | length | words }} stocks{% else %}{{ say("terms.names", ids=ids) }}{% endif %}
  {%- endfor %}.
  {% endif -%}
  {% if short -%}
  {% if count == 1 %}The run is{% elif short | length > 8 %}{{ short | length | words | capital }} runs are
  {%- else %}{{ say("terms.names", ids=short | map(attribute="stock") | list) }} {{ short | length | plural("is", "are") }}{% endif %}
  more likely than not to fall short of {{ short | length | plural("its escapement target", "their escapement targets") }}, even with no fishing.
  {% endif -%}
  {% if skill and skill.years >= 5 -%}
  In hindcasts, {{ "the" if count == 1 else "a stock’s" }} median typically missed the return by a factor of
  {{ skill.typical_factor | decimals(1) }}, so plans should allow for the whole range{% if refs %} ({{ refs }}){% endif %}.
  {%- elif refs %}The forecast is set out in {{ refs }}.{% endif %}
