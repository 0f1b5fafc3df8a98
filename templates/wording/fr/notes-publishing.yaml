untranslated_phrase: La formule {{ key }} n’a pas de traduction, et est imprimée en anglais.
untranslated_text: >-
  {% if where %}{{ where }} : {% endif %}« {{ start }} » n’a pas de version « {{ language }} », et est imprimé tel quel.
no_font: >-
  Aucune police du rapport ne contient le caractère {{ character }} ({{ code }}), comme dans « {{ near }} ».
  Indiquez sous report.fonts.fallback un fichier de police qui le contient.
extension_refused: "{{ reason }}"
extension_no_number: Le modèle n’a donné aucun nombre, ce qui arrive lorsqu’une valeur nécessaire manque.
