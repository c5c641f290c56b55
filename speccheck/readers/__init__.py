"""Files to sheets: YAML and JSON directly; other formats through cells with addresses and labelled values."""
