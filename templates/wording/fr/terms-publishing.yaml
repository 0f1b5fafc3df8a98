# Authors' own tables and citations, drafts, and the report in a browser.
range_key: {red: sous la plage, yellow: dans la plage, green: au-dessus de la plage}
band:
  range: La plage va de {{ low }} à {{ high }}.
  average: Les valeurs de {{ low }} à {{ high }} sont près de la moyenne de cette colonne.
cite:
  undated: s. d.
mention: "{{ label[:1] | lower }}{{ label[1:] }}"
draft: Ébauche
footnotes: Notes
back_to_text: Retour au texte
download: "{{ label }} : télécharger en CSV"
