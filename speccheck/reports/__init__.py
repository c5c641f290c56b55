"""Results to the terminal, JSON, HTML and Excel. No engineering happens here."""
