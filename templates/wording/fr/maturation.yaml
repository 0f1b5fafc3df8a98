# Machine-made translation of en/maturation.yaml.
method: >-
  {% if method == "LTA" %}la moyenne à long terme (LTA){% elif method == "ETS" %}lissage exponentiel (ETS)
  {%- else %}la moyenne sur {{ method[:-2] | int | words }} {{ method[:-2] | int | plural("an", "ans") }} ({{ method }}){% endif %}
intro: |
  Le taux de maturation $m_a$ est la part des poissons d’une cohorte encore en mer, après la pêche, qui reviennent à l’âge $a$. Il n’est connu qu’une fois la cohorte complète; les taux
  des cohortes plus récentes sont donc projetés, ici par {{ say("maturation.method", method=method) }}.
  {% if method == "ETS" -%}
  La série des taux de chaque âge est lissée, sous la forme dont l’AICc est le plus faible, et prolongée jusqu’en {{ year }}. Le taux de l’année suivante est ce taux multiplié par $e^{\mu}$, où $\mu$
  est la tendance d’un modèle espace-état de croissance exponentielle, ajusté par maximum de vraisemblance restreint. Les projections sont maintenues entre 0 et 1.
  {% elif method == "LTA" -%}
  C’est la moyenne de toutes les cohortes complètes et valides.
  {% else -%}
  C’est la moyenne des dernières cohortes complètes. Une cohorte manquante ou exclue raccourcit la fenêtre, et aucune cohorte antérieure ne la remplace.
  {% endif -%}
  Une cohorte complète manquante ou exclue reçoit la moyenne à long terme.

  Un poisson pêché en mer n’aurait pas forcément survécu jusqu’à son retour. Son équivalent adulte (EA) est la probabilité qu’il y serait parvenu sans la pêche. Avec la survie $s_a$ d’un
  âge au suivant, et un EA de 1 au dernier âge, nous remontons chaque cohorte :

  $$ \mathrm{EA}_a = m_a + (1 - m_a) \, s_a \, \mathrm{EA}_{a+1} $$

  Le {{ refs[0] }} donne ces deux valeurs pour {{ year }}{% if refs | length > 1 %}, et le {{ refs[1] }} les formes et les tendances ajustées{% endif %}.
caption: >-
  Taux de maturation et équivalents adultes pour {{ year }}, projetés par {{ say("maturation.method", method=method) }}. Tous deux valent 1 au dernier âge d’un stock, qui est omis.
without: Sans {{ say("grammar.broods_of", broods=broods) }}, {{ broods | length | plural("exclue", "exclues") }}.
trends: >-
  Modèle de lissage exponentiel de chaque série de taux de maturation, selon son erreur et sa tendance (A, additive; Ad, amortie; M, multiplicative; N, aucune), et
  variation annuelle moyenne de la série en logarithmes naturels.
origin:
  projected: Taux projeté, car la cohorte est incomplète.
  missing: Moyenne à long terme, car la cohorte n’a pas de taux.
  excluded: Moyenne à long terme, car la cohorte est exclue.
  base: Taux de la période de base.
plots: >-
  {{ say("grammar.run", refs=rates, verb="montre") }} les taux de chaque cohorte complète et leur projection.
  {% if ages %}{{ say("grammar.run", refs=ages, verb="résume") }} les taux de chaque cohorte par un âge moyen à la maturité. Comme la pêche en mer retire
  des poissons avant qu’ils ne vieillissent, cette moyenne est celle d’une cohorte qui ne subirait que des pertes naturelles.{% endif %}
rates:
  caption: >-
    Taux de maturation par cohorte et par âge{{ say("figures.part", part=part, parts=parts) }}. Les points sont les cohortes complètes, et les tirets les projections.
  alt: Taux de maturation par année d’éclosion, à raison d’une courbe par âge, pour {{ names }}.
ages:
  axis: Âge moyen (années)
  caption: >-
    Âge moyen à la maturité par cohorte, sans l’effet de la pêche{{ say("figures.part", part=part, parts=parts) }}. Seules figurent les cohortes dont le taux a été observé à chaque âge.
  alt: Âge moyen à la maturité par année d’éclosion, pour {{ names }}.
by_year:
  intro: >-
    {{ say("grammar.run", refs=refs, verb="donne") }} les taux et les équivalents adultes de chaque année civile, jusqu’en {{ year + 1 }}.
    Les âges d’une même ligne appartiennent à des cohortes différentes.
  caption: >-
    Taux de maturation et équivalents adultes pour {{ stock | name("stock") }}. La survie jusqu’à l’âge suivant est
    {% for each in projections %}de {{ each.survival | exact }} à l’âge {{ each.age }}{{ "" if loop.last else " et " if loop.revindex == 2 else ", " }}{% endfor %}.
    {% if excluded %}{{ say("grammar.broods_of", broods=excluded) | capital }} {{ excluded | length | plural("est exclue", "sont exclues") }}.{% endif %}

cohorts:
  method: |
    Un stock indicateur marqué représente un regroupement plus vaste, dont seule la montaison terminale (MT) est connue. Si les pêches en mer prélèvent la même part $u_a$ des deux,
    la cohorte (CO) du regroupement peut être reconstituée à rebours depuis l’âge le plus avancé, avec la survie naturelle $s_a$ :

    $$ \mathrm{CO}_a = \frac{\mathrm{CO}_{a+1} / s_a + \mathrm{MT}_a}{1 - u_a} $$

    La mortalité par pêche préterminale (MPP) vaut alors $u_a \mathrm{CO}_a$, et le taux de maturation (TM) est la MT divisée par la cohorte diminuée de la MPP.
  intro: |
    Le {{ refs[0] }} applique ce calcul à {{ say("grammar.feminine", n=ages | length) }} {{ ages | length | plural("cohorte", "cohortes") }} pour {{ stock | name("stock") }}.
    {% if youngest.maturation_rate_ratio is not none -%}
    À l’âge {{ youngest.age }}, le taux de maturation du stock indicateur vaut en moyenne {{ youngest.maturation_rate_ratio | decimals(1) }} fois celui du regroupement ({{ refs[1] }}).
    {% else -%}
    Le {{ refs[1] }} compare les deux.
    {% endif -%}
    {% if not earlier %}Le stock indicateur n’atteint la maturité plus tôt, en moyenne, dans aucune de ces cohortes
    {%- else %}Le stock indicateur atteint la maturité plus tôt, en moyenne, dans {{ "chacune" if earlier | length == ages | length else say("grammar.feminine", n=earlier | length) }} de ces cohortes{% endif %} ({{ refs[2] }}).
  caption: >-
    Cohortes du stock indicateur, et cohortes reconstituées pour {{ stock | name("stock") }}, en poissons. CO est la cohorte avant la pêche, MPP la mortalité par pêche préterminale, MT la
    montaison terminale et TM le taux de maturation.
  ratios: >-
    Rapports entre le stock indicateur et {{ stock | name("stock") }}, par cohorte et par âge. Au-dessus de 1, cet âge forme une plus grande part de la montaison terminale du stock indicateur,
    ou son taux de maturation y est plus élevé.
  mean: Moyenne
  ages: >-
    Âge moyen à la maturité pour le stock indicateur et pour {{ stock | name("stock") }}, en années. Il est donné pour les poissons revenus, et tel qu’il résulterait des taux de maturation sans la pêche.
