"""Each language by its own name. The command line reads this without loading Qt."""

NAMES = {"en": "English", "pl": "Polski"}
