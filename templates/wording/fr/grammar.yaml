# Helpers that French needs and English does not. All the French here is machine-made.
feminine: '{{ "une" if n == 1 else n | words }}'
# "12 000 poissons", but "1,2 million de poissons".
count: '{{ n }} {% if (n | plain)[-1].isalpha() %}{{ of | elided("de ", "d’") }}{% else %}{{ of }}{% endif %}'
of: '{{ what | elided("de ", "d’") }}'
# "le tableau 3 et la figure 2"
the: >-
  {%- for ref in ([refs] if refs is string else refs) %}{{ "" if loop.first else " et " if loop.last else ", " }}
  {{- {"tbl": "le ", "fig": "la ", "sec": "la ", "eq": "l’"}[(ref | plain).partition(":")[0]] }}{{ ref }}{% endfor -%}
# The same as a sentence's subject, with a verb whose plural adds -nt.
subject: '{{ say("grammar.the", refs=refs) | capital }} {{ verb }}{{ "nt" if refs is not string and refs | length > 1 }}'
ages: '{{ ages | length | plural("l’âge", "les âges") }} {{ ages }}'
# Where a value stands, before "la moyenne".
beside: '{{ {"red": "au-dessous de", "yellow": "près de", "green": "au-dessus de"}[colour] }}'
deviations: '{{ band | exact }} {{ band | plural("écart-type", "écarts-types") }}'
mean: '{{ {"geometric": "géométrique", "arithmetic": "arithmétique"}[mean] }}'
scale: '{{ "logarithmique" if scale == "log" else "arithmétique" }}'
parent: '{{ "juvénile" if per == "juveniles" else "géniteur" }}'

# Tables or figures as a sentence's subject, naming only the ends of a long run of them.
run: >-
  {%- if refs | length > 2 %}{% set figures = (refs[0] | plain).startswith("fig") -%}
  {{ say("grammar.the", refs=refs[0]) | capital }} et les {{ "suivantes, jusqu’à la" if figures else "suivants, jusqu’au" }} {{ refs[-1] }}, {{ verb }}nt
  {%- else %}{{ say("grammar.subject", refs=refs, verb=verb) }}{% endif -%}
# "la cohorte de 1990", "des cohortes de 1990–1992"
broods_of: >-
  {{ (broods | length | plural("de la cohorte", "des cohortes")) if de is defined and de else (broods | length | plural("la cohorte", "les cohortes")) }}
  de {{ broods | years }}
