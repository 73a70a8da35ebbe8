"""The problem, the plan and the rules between them, in exact decimals."""
