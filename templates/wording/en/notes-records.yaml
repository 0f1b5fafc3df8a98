# Editions, and refitting an earlier report.
refit_failed: "The saved report cannot be refitted by this version: {{ fault }}"
refit_lacks: >-
  The steps cannot all be separated, because {{ model or "no model" }} {{ "cannot" if model else "can" }} forecast
  {{ lacking | name("stock") }} for {{ when }}. {{ say("notes." ~ why, stock=lacking, **details) }}
edition_altered: >-
  The results of edition {{ name }} have been altered since it was issued. Restore them from version control.
