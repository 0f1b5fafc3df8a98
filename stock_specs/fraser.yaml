# This year's Fraser forecast, with models chosen by the engine. --year builds any other year.
extends: fraser/base.yaml

report:
  year: 2026
