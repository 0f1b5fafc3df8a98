reading: >-
  {% if probabilities == "exceedance" %}Each column gives the run size that the return will exceed
  with the stated chance, so the higher chances are the more cautious
  {%- else %}Each column gives the run size that the return will be at or below with the stated
  chance{% endif %}; 50% is the median.
intro: >-
  {{ refs }} {{ refs | length | plural("gives", "give") }} each stock's forecast.
caption: >-
  Forecast {{ returns }} for {{ year }}, in fish{{ say("terms.scenario", scenario=scenario) }}.
  {{ say("forecasts.reading", probabilities=probabilities) }}
  {% if detail %}Colours compare the {{ detail.parents }} of each brood, productivity (recruits per
  spawner, over the last complete broods) and the median with the stock's own history.{% endif %}
totals:
  simulated: >-
    Totals are simulated, allowing for the correlation between stocks' errors, so they are not the
    sums of the rows above them.
  summed: >-
    Totals add the stocks level by level. That supposes all stocks do well or badly together, and
    overstates the range.
no_run: No run in {{ year }}
none: No forecast
override: Expert
overridden: "{{ reason }} Reason:&nbsp;"
other_models: '{% for row in others %}{{ "Age" if loop.first else "; age" }} {{ row.age }} by {{ row.model }}{% endfor %}.'
flag:
  lacking: Leaves out {{ say("terms.names", ids=stocks) }}, which could not be forecast.
  without_range: No uncertainty could be estimated for {{ say("terms.names", ids=stocks) }}.
  no_interval: The data give a median, but no range.
  outside_range: A predictor lies outside the range that the model was fitted on.
  excluded_predictor: Predicted from a count of spawners or juveniles that is excluded from fitting.
  excluded_sibling: Predicted from a younger age's return that is excluded from fitting.

ages:
  intro: >-
    Fish of different ages come from different broods, and one strong or weak brood can shift the
    run's usual make-up. {{ refs }} {{ refs | length | plural("splits", "split") }} each forecast by age.
  caption: >-
    Forecast returns for {{ year }} by age, in fish{{ say("terms.scenario", scenario=scenario) }}.
    The forecast share is that age's part of the medians. The usual share is its mean part of a
    brood's recruits.

targets:
  intro: >-
    {% set short = targets | selectattr("below", "gt", 0.5) | list -%}
    {{ refs }} {{ refs | length | plural("sets", "set") }} the forecast runs, before any catch, against
    their escapement targets.
    {% if targets | length > 1 %}{% set worst = targets | max(attribute="below") -%}
    {% if short %}{{ say("terms.in_scenario", scenario=scenario, lower="a") }} shortfall is more likely than not for
    {{ "each" if short | length == targets | length else short | length | words }} of the {{ targets | length | words }} stocks.
    {% else %}{{ say("terms.in_scenario", scenario=scenario, lower="each") }} of the {{ targets | length | words }} stocks is more likely than not to reach its target.{% endif %} The risk is
    greatest for {{ worst.stock | name("stock") }} ({{ worst.below }}).{% endif %}
  range: "{{ target.low | fish }}{% if target.high > target.low %}–{{ target.high | fish }}{% endif %}"
  caption: >-
    The {{ year }} runs against their escapement targets, in fish{{ say("terms.scenario", scenario=scenario) }}.
    The surplus is the run less the target{% if ranged %} (the lower end, for a range){% endif %}, or
    zero; it will {{ "exceed" if probabilities == "exceedance" else "be at or below" }} the figure shown
    with the stated chance.

others:
  intro: '{{ refs }} {{ refs | length | plural("sets", "set") }} the two forecasts side by side.'
  which: "{{ other.model or other.source }}."
  caption: >-
    Other forecasts for {{ year }} beside this report's, in fish{{ say("terms.scenario", scenario=scenario) }}.
    {{ say("forecasts.reading", probabilities=probabilities) }} The ratio is this report's median over
    the other's.
