"""Model-written forms in the styles of different vendors, each with everything that it gives. None is a real sheet."""

from tests.readers.layouts import forms, lists, quotations
from tests.readers.layouts.registers import REGISTERS

__all__ = ["LAYOUTS", "REGISTERS"]

LAYOUTS = lists.LAYOUTS | forms.LAYOUTS | quotations.LAYOUTS
