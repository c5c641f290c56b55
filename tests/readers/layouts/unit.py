"""The unit that the layouts describe."""

CORE = {
    "service.rated_power": "4200 kW",
    "service.input_speed": "1490 rpm",
    "service.output_speed": "9800 rpm",
    "stages.1.center_distance": "710 mm",
    "stages.1.normal_module": "5 mm",
    "stages.1.helix_angle": "28 deg",
    "stages.1.net_face_width": "200 mm",
    "stages.1.pinion.teeth": "33",
    "stages.1.gear.teeth": "217",
}


def both(name, pinion, gear=None, stage=1):
    return {f"stages.{stage}.pinion.{name}": pinion, f"stages.{stage}.gear.{name}": gear or pinion}


DOUBLE = {"stages.1.helix": "double"}
