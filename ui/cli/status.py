"""Exit statuses. The last two are what a shell reports for SIGINT and SIGPIPE."""

DONE = 0
NO_PLAN = 1
BAD_INPUT = 2
INTERRUPTED = 130
BROKEN_PIPE = 141
