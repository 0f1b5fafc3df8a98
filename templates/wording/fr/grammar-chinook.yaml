# Tables or figures as a sentence's subject, naming only the ends of a long run of them.
run: >-
  {%- if refs | length > 2 %}{% set figures = (refs[0] | plain).startswith("fig") -%}
  {{ say("grammar.the", refs=refs[0]) | capital }} et les {{ "suivantes, jusqu’à la" if figures else "suivants, jusqu’au" }} {{ refs[-1] }}, {{ verb }}nt
  {%- else %}{{ say("grammar.subject", refs=refs, verb=verb) }}{% endif -%}
# "la cohorte de 1990", "des cohortes de 1990–1992"
broods_of: >-
  {{ (broods | length | plural("de la cohorte", "des cohortes")) if de is defined and de else (broods | length | plural("la cohorte", "les cohortes")) }}
  de {{ broods | years }}
