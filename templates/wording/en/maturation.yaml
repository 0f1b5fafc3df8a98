# Maturation rates, adult equivalents and cohorts.
method: >-
  {% if method == "LTA" %}the long-term average (LTA){% elif method == "ETS" %}exponential smoothing (ETS)
  {%- else %}the {{ method[:-2] | int | words }}-year average ({{ method }}){% endif %}
intro: |
  The maturation rate $m_a$ is the share of a brood's fish at sea, after fishing, that return at age $a$. It is known only once the brood is complete, so later
  broods' rates are projected, here by {{ say("maturation.method", method=method) }}.
  {% if method == "ETS" -%}
  Each age's series of rates is smoothed, in the form with the least AICc, and carried to {{ year }}. The next year's rate is that times $e^{\mu}$, where $\mu$
  is the trend of a state-space model of exponential growth, fitted by restricted maximum likelihood. Projections are held between 0 and 1.
  {% elif method == "LTA" -%}
  That is the mean over all complete, valid broods.
  {% else -%}
  That is the mean over the latest complete broods. A brood that is missing or excluded shortens the window, and no earlier one replaces it.
  {% endif -%}
  A complete brood that is missing or excluded takes the long-term mean.

  A fish caught at sea might not have lived to return. Its adult equivalent (AEQ) is the chance that it would have, without fishing. With $s_a$ the survival from
  one age to the next, and 1 as the AEQ at the last age, we work back along each brood:

  $$ \mathrm{AEQ}_a = m_a + (1 - m_a) \, s_a \, \mathrm{AEQ}_{a+1} $$

  {{ refs[0] }} gives both for {{ year }}{% if refs | length > 1 %}, and {{ refs[1] }} the fitted forms and trends{% endif %}.
caption: >-
  Maturation rates and adult equivalents for {{ year }}, projected by {{ say("maturation.method", method=method) }}. Both are 1 at a stock's last age, which is not shown.
without: Without the excluded {{ broods | length | plural("brood", "broods") }} of {{ broods | years }}.
trends: >-
  The exponential smoothing model of each series of maturation rates, by its error and trend (A, additive; Ad, damped; M, multiplicative; N, none), and the
  series' mean yearly change on the natural-log scale.
origin:
  projected: Projected, because the brood is not complete.
  missing: The long-term mean, because the brood has no rate.
  excluded: The long-term mean, because the brood is excluded.
  base: The rate of the base period.
plots: >-
  {{ say("run_size.refs", refs=rates) }} {{ rates | length | plural("shows", "show") }} the rates of each complete brood, and their projection.
  {% if ages %}{{ say("run_size.refs", refs=ages) }} {{ ages | length | plural("sums", "sum") }} up each brood's rates as a mean age at maturity. Fishing at sea takes
  fish before they can grow old, so the mean is that of a brood whose only losses are natural.{% endif %}
rates:
  caption: >-
    Maturation rates by brood and age{{ say("figures.part", part=part, parts=parts) }}. Points are complete broods, and dashes are projections.
  alt: Maturation rates by brood year, a line for each age, for {{ names }}.
ages:
  axis: Mean age (years)
  caption: >-
    Mean age at maturity by brood, with the effect of fishing removed{{ say("figures.part", part=part, parts=parts) }}. Only broods with an observed rate at every age are shown.
  alt: Mean age at maturity by brood year for {{ names }}.
by_year:
  intro: >-
    {{ say("run_size.refs", refs=refs) }} {{ refs | length | plural("gives", "give") }} the rates and adult equivalents of every calendar year, to {{ year + 1 }}.
    The ages in a row belong to different broods.
  caption: >-
    Maturation rates and adult equivalents for {{ stock | name("stock") }}. Survival to the next age is
    {% for each in projections %}{{ each.survival | exact }} at age {{ each.age }}{{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}.
    {% if excluded %}The {{ excluded | length | plural("brood", "broods") }} of {{ excluded | years }} {{ excluded | length | plural("is", "are") }} excluded.{% endif %}

cohorts:
  method: |
    A tagged indicator stock stands for a larger aggregate, of which only the terminal return (TR) is known. If fisheries at sea take the same share $u_a$ of both, the
    aggregate's cohort (CO) can be rebuilt backward from the oldest age, with natural survival $s_a$:

    $$ \mathrm{CO}_a = \frac{\mathrm{CO}_{a+1} / s_a + \mathrm{TR}_a}{1 - u_a} $$

    Pre-terminal fishing mortality (PTF) is then $u_a \mathrm{CO}_a$, and the maturation rate (MR) is TR over the cohort less PTF.
  intro: |
    {{ refs[0] }} does this for {{ ages | length | words }} {{ ages | length | plural("brood", "broods") }} of {{ stock | name("stock") }}.
    {% if youngest.maturation_rate_ratio is not none -%}
    At age {{ youngest.age }} the indicator's maturation rate averages {{ youngest.maturation_rate_ratio | decimals(1) }} times the aggregate's ({{ refs[1] }}).
    {% else -%}
    {{ refs[1] }} compares the two.
    {% endif -%}
    The indicator matures younger, on average, in {{ "none" if not earlier else "all" if earlier | length == ages | length else earlier | length | words }} of them ({{ refs[2] }}).
  caption: >-
    Cohorts of the indicator stock, and those rebuilt for {{ stock | name("stock") }}, in fish. CO is the cohort before fishing, PTF pre-terminal fishing mortality, TR the
    terminal return and MR the maturation rate.
  ratios: >-
    Ratios of the indicator stock to {{ stock | name("stock") }}, by brood and age. Above 1, the indicator has more of its terminal return at that age, or a higher maturation rate.
  mean: Mean
  ages: >-
    Mean age at maturity of the indicator stock and of {{ stock | name("stock") }}, in years. Each is given for the fish that returned, and as the maturation rates would make it without fishing.
