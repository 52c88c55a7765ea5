"""How much input the readers take. Limits on shafts and conditions are in the spec schema."""

MEGABYTE = 1024 * 1024

DOCUMENT_BYTES = 32 * MEGABYTE
FLEET_BYTES = 256 * MEGABYTE
UNPACKED_BYTES = 512 * MEGABYTE
# Real workbooks unpack to about 20 times their size; small ones are let off.
UNPACKED_RATIO = 150
LINE_CHARACTERS = MEGABYTE
NESTING = 40
VALUES_PER_SPEC = 100_000
ALIAS_EXPANSION = 100
TEXT_CHARACTERS = 10_000
QUANTITY_CHARACTERS = 1_000
COLUMNS = 2_000
TITLE_ROWS = 50
SHEET_ROWS = 1_048_576
