"""The data sheet: its fields, their values, and where each value came from."""
