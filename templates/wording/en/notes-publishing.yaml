untranslated_phrase: The wording has no translation of the phrase {{ key }}, which is printed in English.
untranslated_text: >-
  {% if where %}{{ where }}: {% endif %}“{{ start }}” has no “{{ language }}” version, and is printed as it stands.
no_font: >-
  No font of the report has the character {{ character }} ({{ code }}), as in “{{ near }}”.
  Name a font file that has it under report.fonts.fallback.
extension_refused: "{{ reason }}"
extension_no_number: The model gave no number, as happens when a value that it needs is missing.
