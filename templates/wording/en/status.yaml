tally: >-
  {%- if count == 1 %}{{ "below" if colours.red else "above" if colours.green else "near" }} average for
  {{ say("terms.names", ids=colours.red + colours.yellow + colours.green) }}
  {%- else %}
  {%- for word, ids in (("below", colours.red), ("near", colours.yellow), ("above", colours.green)) if ids %}
  {{- "" if loop.first else " and " if loop.last else ", " }}{{ word }} average for
  {% if ids | length == count %}all {{ count | words }} stocks{% elif ids | length <= 2 %}{{ say("terms.names", ids=ids) }}{% else %}{{ ids | length | words }} stocks{% endif %}
  {{- "," if ids | length == 2 and loop.revindex == 2 }}
  {%- endfor %}{% endif -%}
intro: >-
  {{ refs }} {{ refs | length | plural("compares", "compare") }} {{ "the broods and forecasts" if count else "the forecasts" }} with each
  stock's own history.{% if count %} The brood that usually supplies most of the run was
  {{ say("status.tally", colours=colours, count=count) }}.{% endif %}
caption: >-
  Status of {{ species | name("all") }} in {{ year }}, in fish.
  {% if parents %}The {{ parents }} of the broods that return, and the median forecast, are{% else %}The median forecast is{% endif %}
  coloured against the stock's average{% if cyclic %} on the same cycle line{% endif %}, plus or minus
  {{ band | exact }} standard deviations.
uncoloured: A figure has no colour where the stock's history is too short, or does not vary.
other_brood: Age {{ row.age }}, from the {{ row.brood_year }} brood.
other_ages: Recruits at {{ ages | length | plural("age", "ages") }} {{ ages }}.
per_juvenile: Recruits relative to {{ "juveniles" | what(stock) }}, not spawners.
productivity:
  intro: >-
    Productivity is the number of recruits that each spawner leaves ({{ refs }}).
    {% if count %}Over {{ say("terms.period", period=period, one="complete brood", many="complete broods") }} it was
    {{ say("status.tally", colours=colours, count=count) }}.{% endif %}
  caption: >-
    Productivity by period{% if implied %}, and as the {{ year }} forecast implies{% endif %}{{ say("terms.scenario", scenario=scenario) }}.
    Each value is the {{ "geometric" if rule.scale == "log" else "arithmetic" }} mean, over complete
    broods, of recruits divided by {{ parents }}. Colours compare it with the mean of
    {{ say("terms.period", period=rule.reference, one="brood", many="broods") }}, plus or minus
    {{ rule.band | exact }} standard deviations{% if rule.scale == "log" %} on the log scale{% endif %}.
    {% if implied and "." in rule.get("ages") | default([], true) | join %}An age such as 1.2 counts winters in fresh water and at sea; the implied values take in every class of the same total age.{% endif %}
