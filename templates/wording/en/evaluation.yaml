comparison:
  intro: >-
    {% if tops | length == 1 -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="the") }} model that did best in hindcasts of
    {{ tops[0].first_year | to(tops[0].last_year) }} was {{ tops[0].model }} ({{ refs }}).
    {%- elif winners | length == 1 -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="the") }} model that did best in hindcasts was
    {{ winners[0][0] }} for every stock ({{ refs }}).
    {%- else -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="no") }} one model did best everywhere:
    {{ winners | length | words }} different models ranked first among the {{ tops | length | words }} stocks
    {%- if winners[0][1] > winners[1][1] %}, most often {{ winners[0][0] }} ({{ winners[0][1] | words }} stocks){% endif %}.
    The model used for the forecast ranked first for {{ "none" if not agreed else "all" if agreed == tops | length else agreed | words }} of them ({{ refs }}).
    {%- endif %}
    Ranks rest on few years and one large miss can reorder them, so small differences mean little.
  ranks_intro: '{{ refs }} {{ refs | length | plural("gives", "give") }} the rank of every model for every stock{{ say("terms.scenario", scenario=scenario) }}.'
  overview: >-
    The top-ranked model for each stock, and the model used{{ say("terms.scenario", scenario=scenario) }}.
    Models are ranked by the mean of their ranks for {{ measures }}, on the years that they share.
    MAPE is the mean absolute percent error.
  ranks: >-
    Overall rank of each model{{ " that few stocks can use" if others }} in hindcasts, by stock{{ say("terms.scenario", scenario=scenario) }}.
    Rank 1 is best, by the mean of the ranks for {{ measures }}. Bold marks the model used, and a dash
    one that was not tried or could not be ranked.
  mean_rank: >-
    Hindcast scores and ranks{% if only %} for {{ only.stock | name("stock") }}, {{ only.first_year | to(only.last_year) }}{% endif %}{{ say("terms.scenario", scenario=scenario) }}.
    The scores are {{ say("terms.measure_list", measures=measures) }}, where error is forecast minus observed, in fish.
    The overall rank orders the mean of the ranks. The shaded model is the one used.
  percent_of_worst: >-
    Hindcast scores as a percentage of the worst model's{% if only %}, for {{ only.stock | name("stock") }}{% endif %}{{ say("terms.scenario", scenario=scenario) }}.
    The scores are {{ say("terms.measure_list", measures=measures) }}. Nearer zero is better, and a
    negative value means forecasts that ran low. The overall rank is by {{ ranked_by }}. The shaded model is the one used.
  stock_heading: '{{ row.stock | name("stock") }}, {{ row.first_year | to(row.last_year) }} ({{ row.years }} years)'
  left_out: >-
    {% if stock %}{{ stock | name("stock") }}: {% endif %}
    {%- if unranked %}{{ unranked }} had too few hindcasts to be ranked{{ "; " if failed else "." }}{% endif %}
    {%- if failed %}{{ failed }} could not forecast {{ year }}.{% endif %}

top:
  intro: >-
    Where well-ranked models disagree, the choice of model adds to the uncertainty that any one of
    them shows ({{ refs }}).
  caption: >-
    Forecasts for {{ year }} by the top-ranked models, in fish{{ say("terms.scenario", scenario=scenario) }}.
    Each stock has the models ranked {{ "first" if count == 1 else "1 to " ~ count }}, and the model used, which is shaded. Every model here
    forecasts all ages, so a stock that uses another model for one age has a different final forecast.

review:
  intro: >-
    {% set inside = rows | selectattr("within_80") | list -%}
    {% set low = rows | selectattr("percentile", "lt", 0.1) | map(attribute="stock") | list -%}
    {% set high = rows | rejectattr("within_80") | selectattr("percentile", "gt", 0.9) | map(attribute="stock") | list -%}
    {{ refs }} sets the {{ last_run }} returns against their {{ "hindcasts" if hindcast else "forecasts" }}{{ say("terms.scenario", scenario=scenario) }}.
    {% if rows | length == 1 %}The return fell {{ "inside" if inside else "below" if low else "above" }} the 80% range.
    {% elif rows %}Of {{ rows | length | words }} returns, {{ "none" if not inside else "all" if inside | length == rows | length else inside | length | words }} fell inside the 80% range.
    {% if low %}{{ say("terms.names", ids=low) }} fell below it.{% endif %}
    {% if high %}{{ say("terms.names", ids=high) }} came in above it.{% endif %}{% endif %}
    {% if some_hindcast %}{{ "A hindcast" if hindcast else "Where no forecast is on record, a hindcast stands in. That" }} is what this report's method would have given before that run. It uses today's
    revised data, which flatters it against a forecast issued at the time.{% endif %}
  hindcast: No issued distribution is on record, so this is a hindcast.
  caption: >-
    The {{ last_run }} returns against their {{ "hindcasts" if hindcast else "forecasts" }}, in fish{{ say("terms.scenario", scenario=scenario) }}.
    Low and high are the ends of the 80% range. The percentile is the chance that was given to a return no larger than the one observed.
    {% if beside %}The median issued at the time is shown where it is on record.{% endif %}

skill:
  intro: >-
    {{ say("terms.in_scenario", scenario=scenario, lower="the") }} methods of this report were replayed for
    {{ pooled.years | words }} past {{ pooled.years | plural("return", "returns") }} in {{ pooled.first_year | to(pooled.last_year) }} ({{ refs }}).
    The mean absolute log error was {{ pooled.error | decimals(2) }}, which is a typical miss by a factor of
    {{ pooled.typical_factor | decimals(1) }}.
    {% if pooled.baseline_years %}{% set gain = 1 - pooled.own_baseline_error / pooled.baseline_error if pooled.baseline_error else 0 -%}
    That is {% if gain | abs < 0.03 %}about the same as{% else %}{{ gain | abs | percent }} {{ "less" if gain > 0 else "more" }} than{% endif %}
    the error of the naive forecast, which repeats the last return (on the same cycle line, if the stock has one).{% endif %}
    {% if pooled.issued_years %}In the {{ pooled.issued_years | words }} {{ pooled.issued_years | plural("case", "cases") }} with a forecast
    on record, the error was {{ pooled.own_issued_error | decimals(2) }} against {{ pooled.issued_error | decimals(2) }} as issued; hindcasts
    use today's revised data, which flatters them.{% endif %}
    {% if pooled.within_80 is not none %}The 80% range held {{ pooled.within_80 }} of returns and the 50% range {{ pooled.within_50 }}
    {%- if pooled.years >= 30 and pooled.within_80 < 0.72 %}, so the stated ranges are too narrow
    {%- elif pooled.years >= 30 and pooled.within_80 > 0.88 %}, so the stated ranges are wider than they need be{% endif %}.{% endif %}
  caption: >-
    Skill of the hindcasts{{ say("terms.scenario", scenario=scenario) }}. Log error is the mean of |ln(median ÷ observed)|,
    and pinball loss scores all five quantiles on the log scale; for both, less is better. Each rival
    is compared on the years that it has. Well-judged 50% and 80% ranges hold those shares of returns.

ensemble:
  intro: >-
    An ensemble averages several models, since no one of them is reliably best.
    {{ refs }} {{ refs | length | plural("gives", "give") }} the weight of each member. The weights come only from
    years before {{ year }}.
  caption: >-
    Weights of the ensemble's members for {{ year }}{% if stock %}, for {{ stock | name("stock") }}{% endif %}{{ say("terms.scenario", scenario=scenario) }}.
    A dash marks a member that has no part in that age's forecast.
