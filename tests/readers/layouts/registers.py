"""Several units in one table."""

from tests.readers.layouts.unit import CORE

_UNITS = [
    CORE | {"tag": "G-1"},
    CORE | {"tag": "G-2", "service.rated_power": "3100 kW", "stages.1.pinion.teeth": "35"},
    CORE | {"tag": "G-3", "service.rated_power": "2500 kW", "stages.1.net_face_width": "160 mm"},
]
REGISTERS = {
    "a unit in each row, under a title and two header rows": (
        """
Gear register, north plant

Tag | Power | Speed | | Centre distance | Module | Helix angle | Face width | Teeth |
| kW | Input | Output | mm | mm | deg | mm | Pinion | Gear
G-1 | 4200 | 1490 | 9800 | 710 | 5 | 28 | 200 | 33 | 217
G-2 | 3100 | 1490 | 9800 | 710 | 5 | 28 | 200 | 35 | 217

G-3 | 2500 | 1490 | 9800 | 710 | 5 | 28 | 160 | 33 | 217
""",
        _UNITS,
    ),
    "a unit in each column": (
        """
Description | Unit | G-1 | G-2 | G-3
Rated power | kW | 4200 | 3100 | 2500
Input speed | rpm | 1490 | 1490 | 1490
Output speed | rpm | 9800 | 9800 | 9800
Centre distance | mm | 710 | 710 | 710
Module | mm | 5 | 5 | 5
Helix angle | deg | 28 | 28 | 28
Face width | mm | 200 | 200 | 160
Pinion teeth | | 33 | 35 | 33
Gear teeth | | 217 | 217 | 217
""",
        _UNITS,
    ),
    "field names as headers": (
        """
tag | rated_power (kW) | service.input_speed | output_speed_rpm | stages.1.center_distance [mm] | \
normal_module | helix_angle | net_face_width_mm | pinion.teeth | gear_teeth
G-1 | 4200 | 1490 | 9800 | 710 | 5 | 28 | 200 | 33 | 217
G-2 | 3100 | 1490 | 9800 | 710 | 5 | 28 | 200 | 35 | 217
G-3 | 2500 | 1490 | 9800 | 710 | 5 | 28 | 160 | 33 | 217
""",
        _UNITS,
    ),
}

REGISTERS["vendors in columns"] = (
    """
Bid tabulation
| Vendor A | Vendor B
Rated power (kW) | 4200 | 4200
Input speed (rpm) | 1490 | 1490
Centre distance (mm) | 710 | 662
Face width (mm) | 200 | 190
Helix type | double | single
""",
    [
        {
            "vendor": "Vendor " + v,
            "service.rated_power": "4200 kW",
            "service.input_speed": "1490 rpm",
            "stages.1.center_distance": a + " mm",
            "stages.1.net_face_width": b + " mm",
            "stages.1.helix": h,
        }
        for v, a, b, h in (("A", "710", "200", "double"), ("B", "662", "190", "single"))
    ],
)
