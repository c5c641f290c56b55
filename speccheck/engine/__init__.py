"""Rule packs to expressions to findings. It knows nothing of gears but the fields and functions handed to it."""
