"""The largest input that is accepted. Within these limits nothing in the solver overflows."""

FILE_BYTES = 100_000_000
OPERATIONS = 200_000
MACHINE_MODELS = 5_000
# Counted over models as min(available, operations at the station): more could get no work.
USABLE_UNITS = 50_000
# As `available`, it stands for no limit.
NO_LIMIT = 999
# Operations times the models at their station: the size of the solver's table of durations.
OPERATION_MODEL_PAIRS = 20_000_000
# The names in all jobs' `after` lists.
PARTS = 200_000
CHANGEOVERS = 100_000
# The square of the families that a station's changeovers name, over all stations.
FAMILY_PAIRS = 10_000_000
YEARS = 100
# Percent. Far above it the annuity would round to 0, and make all running costs free.
INTEREST = 1_000
RATES_PER_CURVE = 1_000
SHIFTS = 50
PATTERNS = 50
# Shift patterns are followed this far from the start, and all work must fit within it.
PATTERN_YEARS = 1_000
DAYS_OFF = 10_000
# For any one number in a project.
LARGEST_NUMBER = 10**15
DECIMAL_PLACES = 30
# The latest release plus every operation on its slowest machine, with its wait and the longest
# changeover, in time steps. Sums of a few such values stay exact in 64-bit integers and in doubles.
HORIZON_STEPS = 10**15
# Lists and objects inside one another. A project needs six levels.
NESTING = 50
# In any JSON. A value takes far more memory than text, so FILE_BYTES alone allows gigabytes. No
# saved project has as many: its densest part, pairs like "[10, 1], ", takes 9 bytes for 3 values.
LISTS_AND_OBJECTS = 12_000_000
VALUES = 35_000_000
