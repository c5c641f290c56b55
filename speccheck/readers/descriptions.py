"""A pinion or gear described in one breath: "31 teeth, 17CrNiMo6, carburised, 58-62 HRC"."""

import re
from functools import lru_cache

from speccheck.sheet.choices import HARDENING, choose

STEEL = re.compile(r"(?i)\d\d ?(?:cr|ni|mn|nc|cd)|aisi|sae|astm|steel|nitralloy|^\d{4}h?\b|^1\.\d{4}$")
_SCALE = r"(?:HRC|RC|HBW?|BHN|HV)"
_SPAN = r"\d{2,4}(?: ?(?:[-–+±]|to|\+/-) ?\d{1,4})?"
_HARDNESS = re.compile(
    rf"(?i)(?<![\w.,-])(?:min(?:imum|\.)? )?(?:{_SPAN} ?{_SCALE}|{_SCALE} ?{_SPAN})(?: min(?:imum|\.)?)?(?![\w-])"
)
_TEETH = re.compile(r"(?i)(\d+) ?teeth|z[12]? ?= ?(\d+)")
# With these words a figure may be another member's, or not that of the flanks, or no promise.
_DOUBTFUL = re.compile(r"(?i)\b(?:pinion|wheel|gear|shaft|core|before|max\w*|up to|or|not)\b")
_TREATMENT = re.compile(r"(?i)\b(?:and|ground|to|gas|surface|hardness|hardened|tempered|lapped|shaved)\b|[\W_]+")


@lru_cache(maxsize=4096)
def described(text: str) -> dict[str, str]:
    """The text of each field that a description gives: teeth, material, hardening and hardness."""
    if len(text) > 200 or _DOUBTFUL.search(text) or len(hardnesses := _HARDNESS.findall(text)) > 1:
        return {}
    found = {"hardness": hardnesses[0]} if hardnesses else {}
    if choose(HARDENING, text):
        found["hardening"] = text
    steels = []
    for part in re.split(r"\s*[,;]\s+|\s+[-–/]\s+", _HARDNESS.sub("", text)):
        if teeth := _TEETH.fullmatch(part.strip()):
            found["teeth"] = teeth[1] or teeth[2]
        elif STEEL.search(part):
            steels.append(part.strip(" ,;"))
        elif "hardening" in found and choose(HARDENING, part):
            found["hardening"] = part.strip(" ,;")
        elif _TREATMENT.sub("", part) and not steels:
            return {}
    if len(steels) > 1:  # the pinion's and the gear's, and the rest may be true of only one
        return {}
    return found | ({"material": steels[0]} if steels else {})
