"""How much input the program accepts. Each limit is far above real use; past it the refusal is quick."""

MB = 1_000_000

FILE_BYTES = 50 * MB
UNPACKED_BYTES = 500 * MB
CELLS = 5_000_000
PDF_PAGES = 200
PDF_CHARACTERS = 2_000_000
FORM_LINES = 5_000  # on one page, outside a register
UNITS = 200_000
STAGES = 6
VALUE_CHARACTERS = 2_000

YAML_BYTES = 20 * MB
YAML_DEPTH = 30
YAML_NODES = 1_000_000  # counted with every alias expanded

RULE_FILE_BYTES = 1 * MB
RULE_FILE_NODES = 100_000
RULE_FILES = 500
EXPRESSION_CHARACTERS = 4_000
EXPRESSION_DEPTH = 60
VALUE_CHAIN = 60  # values that build on one another
EXPONENT = 100
TABLE_ROWS = 1_000

PAGE_FILES = 100  # on the local page
UPLOAD_BYTES = 250 * MB  # in one drop
