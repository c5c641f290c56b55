"""A sheet and the rules to a result: this is where the engine meets the data sheet and the gear mathematics."""
