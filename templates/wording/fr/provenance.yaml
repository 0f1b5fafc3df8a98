intro: >-
  Tous les résultats de ce rapport ont été calculés par reportgen {{ version }} à partir des fichiers du {{ refs[0] }}.
  {% if refs | length > 1 %}{{ say("grammar.subject", refs=refs[1:], verb="énumère") }} les valeurs écartées ou modifiées.
  {%- elif not noted %}Aucune valeur n’a été exclue ni modifiée.{% endif %}
files: Fichiers de données. Une somme de contrôle identifie le contenu exact d’un fichier.
exclusions: >-
  Valeurs que les fichiers de données excluent ou déclarent provisoires. Une valeur exclue ne sert ni à l’ajustement ni à
  l’évaluation, mais peut servir à prévoir sa propre cohorte. Une valeur provisoire est utilisée comme toute autre.
corrections: Corrections apportées dans la spécification du rapport. Les fichiers de données restent inchangés.
stocks: '{{ say("terms.names", ids=stocks) }}'
what: >-
  {{ "Valeurs provisoires" if status == "preliminary" else "Exclusion" }} :
  {% if variable == "recruits" %}retours{% else %}{{ variable | what }}{% endif %} de {{ years | years }}
correction: >-
  {{ {"add": "Ajout", "replace": "Remplacement", "exclude": "Exclusion", "include": "Exclusion levée", "preliminary": "Valeurs provisoires"}[c.action] }} :
  {{ c.variable | what }}{% if c.age %} d’âge {{ c.age }}{% endif %}
  {% if c.year %}de {{ "l’année d’éclosion " if c.variable == "recruits" }}{{ c.year }}
  {%- else %}{{ say("terms.period", period=c.years or c.return_years, de=true, one="année", many="années de montaison" if c.return_years else "années d’éclosion" if c.variable == "recruits" else "années") }}{% endif %}
  {%- if c.value is not none %}, soit {{ c.value | exact }}{% endif %}
no_reason: Aucun motif n’est donné
reasons:
  some_classes_missing: Certaines classes mineures de l’âge ne sont pas déclarées; l’âge est la somme des autres.
  in_season: Estimation en cours de saison.
warnings: Avertissements
remarks: Remarques
