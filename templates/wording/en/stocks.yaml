rate: '{% if survival %}{{ value | percent(1) }}{% else %}{{ value | digits(2 if value < 10 else 3) }}{% endif %}'

background: |
  {% if status and status.latest is not none -%}
  The {{ status.latest_year }} return{{ " at the ages forecast" if status.by_age }} was {{ status.latest | about }}.
  {% endif -%}
  {% if brood -%}
  {% if about.ages | length == 1 %}The {{ year }} run comes from{% else %}Age {{ brood.age }}, usually the largest part of the run, comes from{% endif %}
  the {{ brood.brood_year }} brood of {{ brood.value | about }} {{ brood.variable | what(stock) }}
  {%- if brood.colour %}, which is {{ say("terms.colour", colour=brood.colour) }} the {{ "cycle " if cyclic }}average of {{ brood.mean | about }}{% endif %}.
  {% for other in others -%}
  Age {{ other.age }} comes from the {{ other.brood_year }} brood of {{ other.value | about }}
  {%- if other.colour %}, {{ say("terms.colour", colour=other.colour) }} {{ "its own cycle's" if cyclic else "the" }} average{% endif %}.
  {% endfor -%}
  {% elif about.has_run and about.years -%}
  The record holds {{ about.years | words }} {{ about.years | plural("year", "years") }} of returns ({{ about.first_year | to(about.last_year) }})
  {%- if not about.ages %}, with no breakdown by age{% endif %}.
  {% endif -%}
  {% if recent and usual and about.has_run -%}
  {% if survival %}Survival to {% if recent.ages | length == 1 %}age {{ recent.ages[0] }}{% else %}return{% endif %}{% else %}Productivity{% endif %}
  over the {{ recent.first_year | to(recent.last_year) }} {{ recent.broods | plural("brood was", "broods averaged") }}
  {{ say("stocks.rate", value=recent.value, survival=survival) }}
  {%- if not survival %} {% if recent.ages | length == 1 and about.ages | length > 1 %}age-{{ recent.ages[0] }} {% endif %}recruits per {{ recent.per[:-1] }}{% endif %}
  {%- if recent.colour %}, {{ say("terms.colour", colour=recent.colour) }} the {{ usual.first_year | to(usual.last_year) }} mean of
  {{ say("stocks.rate", value=usual.value, survival=survival) }}{% endif %}.
  {%- endif %}

forecast: |
  {% if scenario %}*{{ scenario }}.* {% endif -%}
  {% if not forecast -%}
  {% if how != "no_run" %}No forecast could be made. {% endif %}{{ reason }}
  {%- else -%}
  The median forecast is {{ forecast.p50 }}
  {%- if status and status.colour %}, {{ say("terms.colour", colour=status.colour) }} the {{ "cycle " if cyclic }}average return of {{ status.mean | about }}{% endif %}.
  {% if forecast.p90 -%}
  There is a one in four chance of {{ forecast.p25 }} or fewer, and the 80% range is {{ forecast.p10 }} to {{ forecast.p90 }}.
  {% endif -%}
  {% if target and target.below is not none -%}
  The chance that the run falls short of the escapement target of {{ say("forecasts.targets.range", target=target) }} is {{ target.below }}.
  {% endif -%}
  {% if how == "override_number" -%}
  {{ reason }}
  {% else -%}
  {% if ensemble -%}
  The forecast is from {{ models[0] }}, an ensemble of {{ members | words }} {{ members | plural("model", "models") }}
  {%- elif models | length > 1 -%}
  {% for row in ages %}{{ "Age" if loop.first else " and age" if loop.last else ", age" }} {{ row.age }} {{ "is forecast " if loop.first }}by {{ row.model }}{% endfor %}
  {%- else -%}
  The model is {{ models[0] }}
  {%- endif -%}
  {% if own and own.rank and ranked > 1 %}{{ "; " ~ own.model if models | length > 1 else ", which" }}
  ranked {{ say("terms.ordinal", rank=own.rank) }} of {{ ranked | words }} in hindcasts
  {%- if how == "named" and own.rank > 1 %} ({{ top.model }} ranked first){% endif %}{% endif %}.
  {% if how in ("override", "first_unranked") %}{{ reason }}
  {% endif -%}
  {% for each in passed -%}
  {{ each.models }} ranked {{ "as well or better" if each.models | length > 1 or top.rank == own.rank else "higher" }}, but
  {% if each.code == "barred" %}this scenario does not allow {{ each.models | length | plural("it", "them") }}.
  {% else %}{{ each.models | length | plural("takes", "take") }} no account of the {{ say("terms.colour", colour=each.colour) }}-average {{ each.brood }} brood.
  {% endif -%}
  {% endfor -%}
  {% endif -%}
  {% endif %}

override: "*Reason for the override.*"
cautions: "*Caution.* {% for each in cautions %}{{ each }} {% endfor %}"
