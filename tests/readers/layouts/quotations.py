"""Quotations and questionnaires with more than the bare figures."""

from tests.readers.layouts.unit import CORE, DOUBLE, both

LAYOUTS = {}

LAYOUTS["members described in one line"] = (
    """
Transmitted power ........ 4200 kW
Input speed ........ 1490 rpm
Output speed ........ 9800 rpm
Centre distance a = 710 mm; module mn = 5 mm; helix angle = 28 deg
Usable face width b = 200 mm
Pinion: 33 teeth, 17CrNiMo6, carburised, 58-62 HRC
Wheel: 217 teeth, 42CrMo4, through hardened, 300-340 HB
4. TURNING GEAR
Motor power: 7.5 kW
Output speed: 12 rpm
""",
    CORE
    | both("material", "17CrNiMo6", "42CrMo4")
    | both("hardening", "carburized", "through hardened")
    | both("hardness", "58 HRC", "300 HB"),
)

LAYOUTS["a questionnaire numbered as an outline"] = (
    """
Sl. No. | Description | UOM | Purchaser's requirement | Bidder's response
1 | RATING
1.1 | Gearbox rated power | kW | 4200 | 4200
1.2 | Input speed | RPM | 1490 | Complied
1.3 | Output speed | RPM | 9790 | 9800
2 | GEARING
2.1 | Type of gear | - | Double helical | Double helical
2.2 | Centre distance | mm | * | 710
2.3 | Module | mm | * | 5
2.4 | Helix angle | deg | * | 28
2.5 | No. of teeth (Pinion/Gear) | Nos. | * | 33/217
2.6 | Face width (net) | mm | * | 200
2.7 | Bearing RTD | Nos. | 12 | 10
""",
    CORE | DOUBLE | {"instruments.temperature_sensors": "10"},
)

LAYOUTS["abbreviations with dots"] = (
    """
Item No.: | GB-2201 | Mfr: | Oak Gear Co.
Gear rated HP | 3500
Normal D.P. | 6
No. Teeth Gear | 134
Pinion P.D. | 6.17 in
Gear P.D. | 25.83 in
""",
    both("pitch_diameter", "6.17 in", "25.83 in")
    | {"tag": "GB-2201", "vendor": "Oak Gear Co.", "service.rated_power": "3500 hp"}
    | {"stages.1.normal_diametral_pitch": "6 1/in", "stages.1.gear.teeth": "134"},
)

LAYOUTS["pinion and gear under each stage"] = (
    """
| Units | 1st reduction | | 2nd reduction |
| | Pinion | Gear | Pinion | Gear
Number of teeth | - | 23 | 80 | 21 | 74
Face width | mm | 120 | 125 | 220 | 210
Surface roughness | um | 0.4 | 0.6 | 0.8 | 0.6
Center distance | mm | 370 | | 582 |
""",
    both("teeth", "23", "80")
    | both("teeth", "21", "74", stage=2)
    | {"stages.1.net_face_width": "120 mm", "stages.2.net_face_width": "210 mm"}
    | {"stages.1.surface_finish": "0.6 um", "stages.2.surface_finish": "0.8 um"}
    | {"stages.1.center_distance": "370 mm", "stages.2.center_distance": "582 mm"},
)

LAYOUTS["remarks that look like translations"] = (
    """
Standard | API 613
Rated power - future | 5000 | kW
Face width / overall | 270 | mm
Module réel / Normal module | 5 | mm
Entraxe / Centre distance | 710 | mm
AGMA service factor | 2.9
Oil type | ISO VG 46
Driven by | Steam turbine
""",
    {"standard": "API 613", "service.driver": "steam turbine", "lubrication.oil_grade": "VG 46"}
    | {"stages.1.normal_module": "5 mm", "stages.1.center_distance": "710 mm"},
)
