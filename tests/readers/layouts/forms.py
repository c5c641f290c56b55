"""Forms with sections, columns and ticks."""

from tests.readers.layouts.unit import CORE, DOUBLE, both

LAYOUTS = {}

LAYOUTS["sections for other machines"] = (
    """
MOTOR DATA
Manufacturer | Elm Electric
Rated power | 4500 | kW
Speed | 1490 | rpm
Service factor | 1.15
Efficiency | 96.8 | %
Weight | 11200 | kg
COMPRESSOR DATA
Manufacturer | Fir Compressors
Power | 3900 | kW
Speed | 9800 | rpm
GEARBOX DATA
Manufacturer | Gum Gears
Rated power | 4200 | kW
Efficiency | 98.4 | %
Center distance | 710 | mm
Normal module | 5 | mm
Helix angle | 28 | deg
Face width | 200 | mm
PINION
Teeth | 33
Hardness | 60 HRC
GEAR
Teeth | 217
Hardness | 58 HRC
COUPLING
Pitch diameter | 240 | mm
Pressure angle | 25 | deg
Weight | 85 | kg
AUXILIARY OIL PUMP
Rated power | 7.5 | kW
Speed | 2950 | rpm
""",
    CORE
    | both("hardness", "60 HRC", "58 HRC")
    | {
        "vendor": "Gum Gears",
        "service.driver_power": "4500 kW",
        "service.driver_service_factor": "1.15",
        "service.driven_power": "3900 kW",
        "stated.efficiency": "98.4 %",
    },
)

LAYOUTS["required beside offered"] = (
    """
Description | Unit | Required | Offered
Rated power | kW | 4200 | Comply
Input speed | rpm | 1490 |
Output speed | rpm | 9810 | 9800
Service factor | | 1.4 | 1.72
Center distance | mm | by vendor | 710
Normal module | mm | by vendor | 5
Helix angle | deg | | 28
Net face width | mm | | 200
Pinion teeth | | | 33
Gear teeth | | | 217
Accelerometers | | 2 | 1
Radial probes | | 8 |
""",
    CORE | {"service.min_service_factor": "1.4", "stated.service_factor": "1.72", "instruments.accelerometers": "1"},
)

LAYOUTS["labels above their values"] = (
    """
Item No. | Manufacturer | Model
K-7 | Hazel Drives | HX 71
Rated power [kW] | Input speed [rpm] | Output speed [rpm]
4200 | 1490 | 9800
Centre distance | Module | Helix angle | Face width
mm | mm | deg | mm
710 | 5 | 28 | 200
| Teeth | Material | Hardness
Pinion | 33 | 18CrNiMo7-6 | 59 HRC
Wheel | 217 | 17CrNiMo6 | 58 HRC
""",
    CORE
    | both("hardness", "59 HRC", "58 HRC")
    | both("material", "18CrNiMo7-6", "17CrNiMo6")
    | {"tag": "K-7", "vendor": "Hazel Drives", "model": "HX 71"},
)

LAYOUTS["groups merged down the side"] = (
    """
Motor | Rated power | 4500 | kW
| Speed | 1490 | rpm
| Efficiency | 97 | %
Gearbox | Rated power | 4200 | kW
| Output speed | 9800 | rpm
| Centre distance | 710 | mm
| Module | 5 | mm
| Helix angle | 28 | deg
| Face width | 200 | mm
Pinion | No. of teeth | 33
| Hardness | 59 | HRC
Wheel | No. of teeth | 217
| Hardness | 58 | HRC
""",
    CORE | both("hardness", "59 HRC", "58 HRC") | {"service.driver_power": "4500 kW"},
)

LAYOUTS["two stages side by side"] = (
    """
Rated power | 400 kW
Input speed | 1490 rpm
Output speed | 121.6 rpm
Ratio | 12.26
Heat treatment | carburised
| 1st stage | 2nd stage
Centre distance (mm) | 370 | 582
Module (mm) | 7 | 12
Pinion teeth | 23 | 21
Wheel teeth | 80 | 74
""",
    {
        "service.rated_power": "400 kW",
        "service.input_speed": "1490 rpm",
        "service.output_speed": "121.6 rpm",
        "stated.overall_ratio": "12.26",
        "stages.1.center_distance": "370 mm",
        "stages.2.center_distance": "582 mm",
        "stages.1.normal_module": "7 mm",
        "stages.2.normal_module": "12 mm",
    }
    | both("teeth", "23", "80")
    | both("teeth", "21", "74", 2)
    | both("hardening", "carburized")
    | both("hardening", "carburized", stage=2),
)

LAYOUTS["SI beside US"] = (
    """
Rated power | 4200 | kW | 5632 | hp
Input speed | 1490 | rpm | 1490 | rpm
Output speed | 9800 | rpm | 9800 | rpm
Center distance | 710 | mm | 27.95 | in
Normal module | 5 | mm
Helix angle | 28 | deg
Net face width | 200 | mm | 7.874 | in
Pinion teeth | 33
Gear teeth | 217
""",
    CORE,
)

LAYOUTS["API form with marks in their own cells"] = (
    """
| API 613 FIFTH EDITION DATA SHEET, SI UNITS
1 | RATING REQUIREMENTS | | | 1 | CONSTRUCTION FEATURES
2 | Gear Rated Power (2.2.1) | 4200 | | 2 | Type of Gear | | Reducer | X | Increaser
3 | Rated Speed: | | | 3 | | | Single Helical | X | Double Helical
4 | Input | 1490 | RPM | 4 | Gear to Shaft | X | Integral | | Shrunk-on
5 | Output | 9800 | RPM | 5 | | Pinion | Gear
6 | Trip Speed | | RPM | 6 | Number of Teeth | 33 | 217
7 | Max Allow SPL | 85 | dBA | 7 | Pitch Dia. | 187.4 | 1232.6
8 | Elevation | | m | 8 | Center Dist. | 710
9 | Gear Service Factor (Min) | 1.4 | | 9 | Normal Module | 5
10 | External Loads | | | 10 | Helix Angle | 28
11 | Barometer | | | 11 | Net Face Width | 200
""",
    CORE
    | DOUBLE
    | both("pitch_diameter", "187.4 mm", "1232.6 mm")
    | {
        "standard": "API 613 FIFTH EDITION",
        "direction": "increaser",
        "stages.1.gear.attachment": "integral",
        "service.max_sound_level": "85 dBA",
        "service.min_service_factor": "1.4",
    },
)

LAYOUTS["pinion and gear columns, with a reference list"] = (
    """
Parameter | Unit | Pinion | Gear
Speed | rpm | 9800 | 1490
Number of teeth | - | 33 | 217
Material | - | AISI 9310 | AISI 4320
Heat treatment | - | Carburized | Carburized
Normal module | mm | 5 | 5
Helix angle | deg | 28 | 28
Net face width | mm | 200 | 200
Center distance | mm | 710 |
Gear rated power | kW | 4200 |
Type | - | ☐ Reducer | ☒ Increaser

REFERENCE LIST
Client | Power (kW) | Input speed (rpm) | Output speed (rpm) | Ratio
Plant one | 6100 | 1790 | 11200 | 6.26
Plant two | 3300 | 1490 | 8700 | 5.84
""",
    CORE | both("material", "AISI 9310", "AISI 4320") | both("hardening", "carburized") | {"direction": "increaser"},
)

LAYOUTS["tests and bearings of the API form"] = (
    """
U.S. CUSTOMARY UNITS
Gear Rated Power | 9000
RADIAL BEARINGS
| Pinion | Gear
Type | Tilting pad | Sleeve
Diameter, In | 5.5 | 9
Journal Velocity, FPS | 165 | 71
THRUST BEARING(S)
Manufacturer | Ironwood Bearings
Type | Tilting pad
Loading, PSI | 120
Rating, PSI | 500
INSPECTIONS AND TESTS
| Req'd | Witness | Observed
Shop Inspection (4.1.1.1) | ● | ○ | ○
Mechanical Run Test (4.3.2) | ● | ● | ○
Sound Level Test (4.3.3.5) | ○ | ○ | ○
""",
    both("bearing.type", "tilting pad", "sleeve")
    | both("bearing.diameter", "5.5 in", "9 in")
    | both("bearing.velocity", "165 ft/s", "71 ft/s")
    | {
        "service.rated_power": "9000 hp",
        "bearings.thrust_manufacturer": "Ironwood Bearings",
        "bearings.thrust_type": "tilting pad",
        "bearings.thrust_loading": "120 psi",
        "bearings.thrust_rating": "500 psi",
        "tests.shop_inspection": "included",
        "tests.mechanical_run": "witnessed",
    },
)

LAYOUTS["labels that only resemble known ones"] = (
    """
Rated power | 4200 | kW
Rated power of oil pump | 11 | kW
Rated power (future) | 5100 | kW
Power factor | 0.88
Input speed | 1490 | rpm
Input speed, minimum | 900 | rpm
Critical speed | 14100 | rpm
Face width incl. gap | 270 | mm
Transverse module | 5.66 | mm
Transverse pressure angle | 22.4 | deg
Centre height | 800 | mm
Coupling teeth | 60
Shaft hardness | 280 | HB
Thermal service factor | 1.1
""",
    {"service.rated_power": "4200 kW", "service.input_speed": "1490 rpm"},
)

LAYOUTS["operating cases and several pairs on a line"] = (
    """
Tag: | K-9 | | Supplier: | Juniper Gear
| Normal | Rated
Power, kW | 3800 | 4200
Input speed, rpm | 1490 | 1490
Output speed, rpm | 9800 | 9800
GEAR GEOMETRY
Ctr. dist.: | 710 mm | Mod.: | 5 | Helix angle: | 28°
Z1: | 33 | Z2: | 217 | Facewidth: | 200 mm
PLV | 96.2 m/s | K-factor | 1.34 N/mm2 | L/D | 1.44
""",
    CORE
    | {
        "tag": "K-9",
        "vendor": "Juniper Gear",
        "service.driven_power": "3800 kW",
        "stages.1.stated.pitch_line_velocity": "96.2 m/s",
        "stages.1.stated.k_factor": "1.34 MPa",
        "stages.1.stated.length_ratio": "1.44",
    },
)

LAYOUTS["ticks inside typed lines"] = (
    """
Type of gear: ☐ Reducer ☒ Increaser
Teeth: Single helical ☐ Double helical ☒
Driver: ☐ Steam turbine ☒ Induction motor ☐ Gas turbine
Variable speed: ☐ Yes ☒ No
Gear to shaft: ☒ Integral ☐ Shrunk-on
Hardening: ☐ Through hardened ☒ Carburized ☐ Nitrided
Standard: ☒ API 613 ☐ API 677
Rated power: 4200 kW    Input speed: 1490 rpm    Output speed: 9800 rpm
Pinion: 33 teeth, Gear: 217 teeth
""",
    {k: CORE[k] for k in list(CORE)[:3]}
    | DOUBLE
    | both("teeth", "33", "217")
    | both("hardening", "carburized")
    | {
        "direction": "increaser",
        "service.driver": "induction motor",
        "service.variable_speed": "no",
        "stages.1.gear.attachment": "integral",
        "standard": "API 613",
    },
)

LAYOUTS["the purchaser's column beside the vendor's"] = (
    """
Parameter | Purchaser | Vendor | Unit | Clause
Rated power | 4200 | 4200 | kW | 2.2.1
Input speed | 1490 | 1490 | rpm | 1.4
Output speed | 9800 | 9800 | rpm | 1.4
Minimum service factor | 1.4 | 1.4 | - | 2.2.2.1
Centre distance | - | 710 | mm |
Normal module | - | 5 | mm |
Helix angle | - | 28 | deg |
Net face width | - | 200 | mm |
Pinion teeth | | 33 | |
Gear teeth | | 217 | |
""",
    CORE | {"service.min_service_factor": "1.4"},
)

LAYOUTS["a section for each stage"] = (
    """
Rated power | 400 | kW
Input speed | 1490 | rpm
Stage 1
Centre distance | 370 | mm
Output speed | 428.4 | rpm
| Pinion | Wheel
Teeth | 23 | 80
Stage 2
Centre distance | 582 | mm
Output speed | 121.6 | rpm
| Pinion | Wheel
Teeth | 21 | 74
""",
    {
        "service.rated_power": "400 kW",
        "service.input_speed": "1490 rpm",
        "service.output_speed": "121.6 rpm",
        "stages.1.center_distance": "370 mm",
        "stages.2.center_distance": "582 mm",
    }
    | both("teeth", "23", "80")
    | both("teeth", "21", "74", 2),
)
