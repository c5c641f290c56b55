"""Reading and writing files safely: decoding, YAML with positions, atomic output."""
