"""Gear mathematics over SI floats. A function raises ValueError, with a sentence, where its method does not apply."""
