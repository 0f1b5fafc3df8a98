"""The largest data file that is read. Each limit is many times the largest in real use."""

MAX_FILE_BYTES = 25_000_000
MAX_UNPACKED_BYTES = 50_000_000
MAX_ROWS = 250_000
MAX_COLUMNS = 1_000
MAX_CELLS = 4_000_000
MAX_WORKBOOK_MEMORY = 400_000_000
MAX_WORKBOOK_SECONDS = 60
