# Editions, and refitting an earlier report.
refit_failed: "Cette version ne peut pas réajuster le rapport enregistré : {{ fault }}"
refit_lacks: >-
  Les étapes ne peuvent pas toutes être séparées, car {% if model %}{{ model }} ne peut pas{% else %}aucun modèle ne peut{% endif %} prévoir
  {{ lacking | name("stock") }} pour {{ when }}. {{ say("notes." ~ why, stock=lacking, **details) }}
edition_altered: >-
  Les résultats de l’édition {{ name }} ont été modifiés depuis sa publication. Rétablissez-les à partir du gestionnaire de versions.
