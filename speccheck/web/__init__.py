"""The local page: a thin layer over the API, on this computer only."""
