"""Quantities as people write them, to SI floats and back.

Inside the program lengths are metres, speeds revolutions per second, angles radians and temperatures degrees Celsius.
"""
