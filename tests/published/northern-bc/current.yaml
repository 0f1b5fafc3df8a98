# The same conventions, on the data of the report's main tables.
extends: as_of_1995.yaml
data:
  - {kind: returns, file: ../../../data/northern-bc/returns.csv}
  - {kind: broods, file: ../../../data/northern-bc/sockeye_broods.csv}
  - {kind: broods, file: ../../../data/northern-bc/pink_broods.csv}
