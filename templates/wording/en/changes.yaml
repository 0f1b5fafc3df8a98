# A comparison of two reports. Every sentence knows them as `old` and `new`.
title: >-
  {% if old.year != new.year %}Changes from the {{ old.year }} forecast to the {{ new.year }} forecast
  {%- else %}Changes to the {{ new.year }} forecast{% endif %}
titles:
  summary: Summary
  typed: Typed numbers to check
  forecasts: Forecasts
  steps: Why the forecasts moved
  decisions: Decisions
  data: Data
  outcomes: How the {{ old.year }} forecast did
  words: Words
columns:
  old: '{{ old.year if old.year != new.year else "Old" }}'
  new: '{{ new.year if old.year != new.year else "New" }}'
  old_median: '{{ old.year if old.year != new.year else "Old" }} median'
  new_median: '{{ new.year if old.year != new.year else "New" }} median'
  stock: Stock
  stocks: Stocks
  p10: Low
  p50: Median
  p90: High
  change: Change
  fish: Fish
  percent: Percent
  due_to: Change due to
  software: Software
  data: Revised data
  settings: Model or settings
  year: New year
  unexplained: Not split
  used: Model used
  top: Top-ranked model
  setting: Setting
  what: Quantity
  series: Series
  data_year: Year
  kind: Edit
  row: Row
  column: Column
kinds: {revised: Revised, added: Added, deleted: Deleted}

origin: >-
  {%- if side.origin == "previous" %}{{ side.name }}, which the specification names as the previous report
  {%- elif side.origin == "edition" %}edition {{ side.name }}, issued on {{ side.date }}
  {%- elif side.origin == "rebuilt" %}a rebuild for {{ side.year }} from today's data, because no edition is on record for that year
  {%- elif side.origin == "refitted" %}a rebuild for {{ side.year }} from the data saved in the newer results, because no earlier report was found beside them
  {%- else %}{{ side.name }}{% endif -%}
sides: >-
  The {{ old.year if old.year != new.year else "old" }} figures are from {{ say("changes.origin", side=old) }}.
  {% if new.name %}The {{ new.year if old.year != new.year else "new" }} figures are from {{ say("changes.origin", side=new) }}.{% endif %}
  {% if old.origin in ("rebuilt", "refitted") %}A rebuild is not what was issued at the time, and shows no revisions to the data.{% endif %}
  {% if old.origin == "previous" and new.year - old.year != 1 %}That is not the year before this one.{% endif %}
  {% if old.report != new.report %}They belong to different series, {{ old.report }} and {{ new.report }}.{% endif %}
  {% if old.software != new.software %}The software changed from version {{ old.software }} to {{ new.software }}.{% endif %}
  {% if not found %}**There are no changes.**{% endif %}
move: >-
  {% set alike = (row.old_p50 | forecast | plain) == (row.new_p50 | forecast | plain) -%}
  {{ "rose" if row.change > 0 else "fell" }} from {{ row.old_p50 | fish if alike else row.old_p50 | forecast }} to {{ row.new_p50 | fish if alike else row.new_p50 | forecast }}
  {%- if row.relative_change is not none %} ({{ row.relative_change | percent(1 if row.relative_change | abs < 0.0995 else 0, signed=true) }}){% endif %}
headline: >-
  {% for row in totals -%}
  {% if loop.first %}{{ say("terms.in_scenario", scenario=scenario, lower="the") }}{% else %}The{% endif %}
  median for all {{ row.stock | name("all") }} **{{ say("changes.move", row=row) }}**.
  {% endfor -%}
  {% if totals and unlike %}The two reports do not hold the same stocks, so their totals are not like for like.{% endif %}
  {% if stocks | length == 1 -%}
  {% if totals %}The{% else %}{{ say("terms.in_scenario", scenario=scenario, lower="the") }}{% endif %}
  median for {{ stocks[0].name }} {{ say("changes.move", row=stocks[0]) }}.
  {%- elif stocks -%}
  {% set up = stocks | selectattr("change", "gt", 0) | list | length -%}
  {% if totals %}Medians{% else %}{{ say("terms.in_scenario", scenario=scenario, lower="medians") }}{% endif %}
  {% if up == stocks | length or not up %}{{ "rose" if up else "fell" }} for {{ stocks | length | words }} stocks.
  {% else %}rose for {{ up | words }} {{ up | plural("stock", "stocks") }} and fell for {{ (stocks | length - up) | words }}.{% endif %}
  The largest change is in {{ stocks[0].name }}, which {{ say("changes.move", row=stocks[0]) }}.
  {%- endif %}
tally: >-
  {% if forecast and not moved %}No forecast changed.{% endif %}
  {% if added %}The {{ added | length | plural("scenario", "scenarios") }} {{ added }} {{ added | length | plural("is", "are") }} new.{% endif %}
  {% if removed %}The {{ removed | length | plural("scenario", "scenarios") }} {{ removed }} {{ removed | length | plural("was", "were") }} dropped.{% endif %}
  {% if models %}The model changed for {{ models | words }} {{ models | plural("stock", "stocks") }}.{% endif %}
  {% if overrides %}An expert's override began, ended or changed for {{ overrides | words }} {{ overrides | plural("stock", "stocks") }}.{% endif %}
  {% if settings %}{{ settings | words | capital }} {{ settings | plural("setting", "settings") }} changed.{% endif %}
  {% if history %}{{ history | words | capital }} past {{ history | plural("value was", "values were") }} revised, added or deleted.{% endif %}
  {% if cells %}{{ cells | words | capital }} {{ cells | plural("cell", "cells") }} of other tables changed.{% endif %}

forecasts:
  intro: >-
    {% if refs %}{{ refs }} {{ refs | length | plural("shows", "show") }} the forecasts that changed, largest change first.{% endif %}
    {% if idle %}{{ say("terms.names", ids=idle) }} {{ idle | length | plural("has", "have") }} no run in {{ new.year }}.{% endif %}
    {% if added %}{{ added | map(attribute="new_name") | list }} {{ added | length | plural("is", "are") }} new to the report.{% endif %}
    {% if removed %}{{ removed | map(attribute="old_name") | list }} {{ removed | length | plural("is", "are") }} no longer in it.{% endif %}
    {% for row in renamed %}{% if row.old_name != row.new_name %}{{ row.old_name }} is now called {{ row.new_name }}.
    {% else %}The id of {{ row.new_name }} changed from {{ row.old_id }} to {{ row.stock }}.{% endif %} {% endfor %}
  caption: >-
    Forecasts that changed, in fish{{ say("terms.scenario", scenario=scenario) }}. Low and high are the ends of the 80% range,
    and the change is in the median. A dash marks a forecast that one report does not have.
figure:
  caption: >-
    Both reports' forecasts, by stock. The tick is the median, the box the middle
    half, and the line the 80% range. The medians that changed by the most fish are at the top.
  alt: Forecast ranges in the two reports. The median for {{ name }} changed most; it {{ say("changes.move", row=largest) }}.

steps:
  names: {software: the software, data: revised data, settings: changes of model or settings, year: the new year, period: the new period}
  intro: >-
    {% if most %}Most of the movement comes from {{ say("changes.steps.names." ~ ("period" if most == "year" and old.year == new.year else most)) }} ({{ refs }}).
    {% else %}The movement could not be split into steps ({{ refs }}).{% endif %}
    {% if idle and idle | length < 3 %}None comes from {% for name in idle %}{{ " or " if not loop.first }}{{ say("changes.steps.names." ~ name) }}{% endfor %}.{% endif %}
    The old forecast was refitted with one change at a time, in this order: the software, revised data, model or
    settings, and the new year. The steps add up to the change, but another order would share it out differently.
  caption: >-
    Why each median moved, in fish{{ say("terms.scenario", scenario=scenario) }}. A different model counts under model or settings,
    even where the ranks chose it, and so does an override or a change in the list of stocks. The new year brings new broods and
    the latest returns. Rounding may leave a row's sum out by one.

decisions:
  intro: >-
    {% if refs %}{{ refs }} {{ refs | length | plural("lists", "list") }} the decisions that changed.{% endif %}
    {% if ranks %}In all, {{ ranks | words }} {{ ranks | plural("rank", "ranks") }} of a model in hindcasts changed.{% endif %}
settings:
  caption: Overrides and settings that changed. A dash marks one that was not set.
  setting: "{{ row.item }}"
  override: 'Override{% if scenario %} ({{ scenario }}){% endif %}: {{ row.item }}'
models:
  caption: Stocks whose model, or whose top-ranked model, changed{{ say("terms.scenario", scenario=scenario) }}.
colours:
  caption: Colours that changed. Each compares a quantity with the stock's own average, and a dash marks too little history for one.
  what: >-
    {%- if what == "median" %}Median{% if scenario %} ({{ scenario }}){% endif %}
    {%- elif what == "productivity" %}Productivity, {{ say("terms.period", period=detail, one="brood", many="broods") }}
    {%- else %}{{ what | what | capital }} of the age-{{ detail }} brood{% endif -%}

data:
  years: >-
    {%- for each in listed %}{{ "" if loop.first else "; " }}
    {%- if each.variable == "covariates" %}{{ each.count | words }} {{ each.count | plural("covariate", "covariates") }} for {{ each.years | years }}
    {%- else %}{{ "returns by age" if each.variable == "recruits" else "total returns" if each.variable == "total_return" else each.variable | what }} for
    {{ each.years | years }} ({{ each.count | words }} {{ each.count | plural("stock", "stocks") }}){% endif %}{% endfor -%}
  intro: >-
    {% if new_year %}The new years of data are: {{ say("changes.data.years", listed=new_year) }}.{% endif %}
    {% if dropped_year %}These latest years are no longer in the data: {{ say("changes.data.years", listed=dropped_year) }}.{% endif %}
    {% if refs %}Of the earlier values,
    {% for count, verb in ((revised, "revised"), (added, "added"), (deleted, "deleted")) | selectattr(0) | list -%}
    {{ "" if loop.first else " and " if loop.last else ", " }}{{ count | words }}{% if loop.first %} {{ count | plural("was", "were") }}{% endif %} {{ verb }}
    {%- endfor %} ({{ refs }}).
    {% else %}No earlier value was revised, added or deleted.{% endif %}
  caption: >-
    Changes to past data. The largest revisions and deletions come first, and additions last. The year is the brood year for
    spawners, juveniles and recruits, and the calendar year for the rest.
    {% if left_out %}Another {{ left_out | words }} {{ left_out | plural("is", "are") }} in the file changes.data.csv, which accompanies this report.{% endif %}
  series: >-
    {%- if not row.stock %}{{ row.variable }}{% elif row.age %}Recruits, age {{ row.age }}
    {%- elif row.variable == "total_return" %}Total return{% else %}{{ row.variable | what | capital }}{% endif -%}
  preliminary: Preliminary.
  excluded: Excluded from fitting.
cells:
  intro: '{{ count | words | capital }} {{ count | plural("cell", "cells") }} changed in the tables that are matched row by row ({{ refs }}).'
  caption: >-
    Cells that changed in the {{ "data" if is_data else "findings" }} “{{ table }}”. The largest relative change is first, and a dash
    marks a value that one report does not have.{% if left_out %} Another {{ left_out | words }} are not shown.{% endif %}

outcomes:
  below: "<1%"
  above: ">99%"
  intro: >-
    {% set count = below | length + within | length + above | length -%}
    {% if count == 1 -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="the") }} return of {{ (below + within + above)[0] }} fell
    {{ "inside" if within else "below" if below else "above" }} its 80% range ({{ refs }}).
    {% elif count -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="of") }} the {{ count | words }} stocks whose {{ old.year }} return is known,
    {{ "none" if not within else "all" if within | length == count else within | length | words }} fell inside the 80% range ({{ refs }}).
    {% if below %}{{ below }} fell below it.{% endif %}
    {% if above %}{{ above }} came in above it.{% endif %}
    {% elif refs %}{{ refs }} sets the {{ old.year }} returns against their forecasts.
    {% endif -%}
    {% if unknown %}The {{ old.year }} return is missing or incomplete for
    {% if unknown | length > 6 %}{{ unknown | length | words }} stocks{% else %}{{ unknown }}{% endif %}.{% endif %}
  caption: >-
    The {{ old.year }} returns against their forecasts, in fish{{ say("terms.scenario", scenario=scenario) }}. Low and high are the ends of
    the 80% range. The percentile is the chance that was given to a return no larger than the one observed.

typed:
  intro: >-
    {{ count | words | capital }} {{ count | plural("number", "numbers") }} typed by hand stayed the same although the result that
    {{ count | plural("it", "each") }} equalled has changed. A match may be chance; if it is not, use a placeholder.
  what:
    year: the forecast year
    last_year: the year before the forecast
    brood_year: the brood year of age {{ row.age }}
    forecasts: 'the {{ "median" if column == "p50" else column }} forecast for {{ name }}{% if row.age != "total" %} at age {{ row.age }}{% endif %}'
    return_status: 'the {{ "latest" if column == "latest" else "average" }} return of {{ name }}'
    brood_status: the size of the age-{{ row.age }} brood of {{ name }}
    targets: the chance that {{ name }} is {{ column }} its target
    productivity: the productivity of {{ name }}
    cell: a value in a table{% if name %}, for {{ name }}{% endif %}
    printed: a number printed elsewhere in the report
  item: >-
    {% set table, dot, column = row.what.partition(".") -%}
    **{{ row.typed }}** in {% if row.title %}“{{ row.title }}”{% else %}the cover{% endif %} was
    {{ say("changes.typed.what." ~ table, row=row, name=name, column=column) }}, which
    {% if now is none %}the report no longer has{% else %}is now {{ now }}{% endif %}. *{{ row.sentence }}*

words:
  cover: Cover
  not_compared: The words were not compared, because one of the reports has none.
  intro: >-
    {% set kinds = (("rewritten", counts.get("rewritten")), ("added", counts.get("added")), ("removed", counts.get("removed"))) | selectattr(1) | list -%}
    The text changed in {{ sections | words }} {{ sections | plural("section", "sections") }}.
    {% for verb, count in kinds -%}
    {% if loop.first %}{{ count | words | capital }} {{ count | plural("sentence was", "sentences were") }}{% else %}{{ " and " if loop.last else ", " }}{{ count | words }}{% endif %} {{ verb }}
    {%- if loop.last %}.{% endif %}{% endfor %}
    {% if counts.get("updated") %}In {{ counts.updated | words }}{{ "" if kinds else counts.updated | plural(" sentence", " sentences") }}, only numbers changed.{% endif %}
    {% if not brief %}Each passage that changed follows. Words taken out are struck through, and new ones underlined. A number that
    merely updated is highlighted{% if old.year != new.year %}, and in an author's text follows its old value{% endif %}.{% endif %}

terminal:
  more: … and {{ count | fish }} more. Add --out or --json to see them all.
  explain: Add --explain to see why each forecast moved.
