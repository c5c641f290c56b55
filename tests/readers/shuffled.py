"""Forms put together at random from the parts that vendors' forms are made of."""

import random

# The field, its labels, and its value and unit as written. It reads as those two together.
ITEMS = [
    ("tag", "Item No.;Tag;Equipment No.", "K-301-G", ""),
    ("vendor", "Gear manufacturer;Supplier", "Oak Works", ""),
    ("standard", "Standard;Design code", "API 613", ""),
    ("service.driver", "Driver type;Prime mover", "induction motor", ""),
    ("service.rated_power", "Rated power;Transmitted power;Gear rated power", "4200", "kW"),
    ("service.driver_power", "Motor rating;Driver rated power", "4600", "kW"),
    ("service.input_speed", "Input speed;Speed, input", "1490", "rpm"),
    ("service.output_speed", "Output speed;Driven speed", "9800", "rpm"),
    ("service.min_service_factor", "Minimum service factor;Required SF", "1.4", ""),
    ("stated.power_loss", "Power loss;Full load losses", "62", "kW"),
    ("stated.efficiency", "Efficiency;Mechanical efficiency", "98.5", "%"),
    ("stages.1.helix", "Helix type;Tooth type", "double", ""),
    ("stages.1.center_distance", "Centre distance;Center distance", "710", "mm"),
    ("stages.1.normal_module", "Module;Normal module", "5", "mm"),
    ("stages.1.helix_angle", "Helix angle", "28", "deg"),
    ("stages.1.pressure_angle", "Pressure angle", "20", "deg"),
    ("stages.1.net_face_width", "Net face width;Facewidth", "200", "mm"),
    ("stages.1.gap", "Gap;Gap between helices", "70", "mm"),
    ("stages.1.pinion.teeth", "Pinion teeth;No. of teeth, pinion", "33", ""),
    ("stages.1.gear.teeth", "Gear teeth;No. of teeth, wheel", "217", ""),
    ("stages.1.pinion.material", "Pinion material;Material (pinion)", "18CrNiMo7-6", ""),
    ("stages.1.gear.material", "Gear material;Wheel material", "42CrMo4", ""),
    ("stages.1.pinion.hardness", "Pinion hardness;Hardness, pinion", "58", "HRC"),
    ("stages.1.gear.hardness", "Gear hardness;Hardness, wheel", "320", "HB"),
    ("stages.1.pinion.hardening", "Pinion heat treatment", "carburized", ""),
    ("stages.1.gear.attachment", "Gear attachment;Wheel to shaft", "integral", ""),
    ("stages.1.stated.ratio", "Ratio;Gear ratio", "6.58", ""),
    ("stages.1.stated.k_factor", "K factor;Actual K-factor", "1.34", "MPa"),
    ("stages.1.stated.allowable_k_factor", "Allowable K factor", "2.17", "MPa"),
    ("stages.1.stated.pitch_line_velocity", "Pitch line velocity;PLV", "96.2", "m/s"),
    ("lubrication.inlet_temperature", "Oil inlet temperature", "49", "degC"),
    ("instruments.accelerometers", "Accelerometers;No. of accelerometers", "2", ""),
    ("", "Paint colour", "RAL 5010", ""),
    ("", "Delivery", "32", "weeks"),
    ("", "Overall length", "1850", "mm"),
    ("", "Oil pump power", "11", "kW"),
    ("", "First critical speed", "14500", "rpm"),
    ("", "Packing", "seaworthy", ""),
]
HEADINGS = ("GENERAL", "Technical data", "GEAR DATA", "Performance", "2. DESIGN DETAILS")
# The cells of one item, and their headings.
SHAPES = {
    "{label}|{value}|{unit}": "Parameter|Value|Unit",
    "{label}|{unit}|{value}": "Description|Unit|Data",
    "{label}|{value} {unit}": "Item|Value",
    "{label}:|{value} {unit}": "",
    "{label}|:|{value}|{unit}": "",
    "{label}||{value}|{unit}": "",
    "{label} {bracketed}|{value}": "Parameter|Value",
    "{label}: {value} {unit}": "",
}


def shuffled(seed):
    """A layout, and what it gives."""
    chance = random.Random(seed)
    items = chance.sample(ITEMS, chance.randint(12, len(ITEMS)))
    shape, blocks = chance.choice(list(SHAPES)), chance.choice((1, 1, 2, 2, 3))
    numbered, headed, margin, spacer = (chance.random() < 0.35 for _ in range(4))
    case = chance.choice((str, str, str.upper))
    lines, expected = [], {}
    for path, labels, value, unit in items:
        blank = chance.random() < 0.08
        if path and not blank:
            expected[path] = f"{value} {unit}".strip()
        cells = shape.format(
            label=case(chance.choice(labels.split(";"))),
            value=chance.choice(("", "TBA")) if blank else value,
            unit="" if blank and "{value} " in shape else unit,
            bracketed=f"[{unit}]" if unit else "",
        )
        lines.append(cells)
    join = "||" if spacer else "|"
    rows = [join.join(lines[at : at + blocks]) for at in range(0, len(lines), blocks)]
    rows = [f"{number}|" * numbered + row for number, row in enumerate(rows, 1)]
    for _ in range(chance.randint(0, 2)):
        rows.insert(chance.randrange(len(rows)), "|" * numbered + chance.choice(HEADINGS))
    if headed and SHAPES[shape]:
        rows.insert(0, "No.|" * numbered + join.join([SHAPES[shape]] * blocks))
    return "\n".join("|" * margin + row for row in ("GEAR UNIT DATA SHEET", *rows)), expected


MEMBERS = [
    ("teeth", "Number of teeth;Teeth", "33", "217", ""),
    ("pitch_diameter", "Pitch diameter;PCD", "187.4", "1232.6", "mm"),
    ("material", "Material", "18CrNiMo7-6", "42CrMo4", ""),
    ("hardening", "Heat treatment;Hardening method", "carburized", "nitrided", ""),
    ("hardness", "Hardness;Surface hardness", "58", "52", "HRC"),
    ("geometry_factor", "Geometry factor J;J factor", "0.55", "0.58", ""),
    ("", "Bearing maker", "Oak", "Elm", ""),
    ("", "Inertia", "2.1", "410", "kg m2"),
]


def sectioned(seed):
    """Lists, small tables and pinion and gear columns, one under another."""
    chance = random.Random(seed)
    items = chance.sample([one for one in ITEMS if not one[0].startswith(("stages.1.pinion", "stages.1.gear"))], 15)
    members, expected = chance.sample(MEMBERS, chance.randint(3, len(MEMBERS))), {}
    for name, _, *pair, unit in members:
        for member, value in zip(("pinion", "gear"), pair, strict=True):
            expected |= {f"stages.1.{member}.{name}": f"{value} {unit}".strip()} if name else {}
    expected |= {path: f"{value} {unit}".strip() for path, _, value, unit in items if path}

    def label(labels, unit=""):
        return chance.choice(labels.split(";")) + f" ({unit})" * bool(unit)

    def listed(part):
        return [f"{label(labels)}|{value}|{unit}" for _, labels, value, unit in part]

    def table(part):
        return ["|".join(label(one[1], one[3]) for one in part), "|".join(one[2] for one in part)]

    names = chance.choice((("Pinion", "Gear"), ("PINION", "WHEEL"), ("HS pinion", "LS gear")))
    side_by_side = [f"|{names[0]}|{names[1]}", *(f"{label(one[1])}|{one[2]}|{one[3]}|{one[4]}" for one in members)]
    in_rows = ["|" + "|".join(label(one[1], one[4]) for one in members)]
    in_rows += [name + "|" + "|".join(one[2 + at] for one in members) for at, name in enumerate(names)]
    in_sections = [
        line
        for at, name in enumerate(names)
        for line in (name, *(f"{label(one[1])}|{one[2 + at]}|{one[4]}" for one in members))
    ]
    parts = [chance.choice((listed, table))(items[at : at + 5]) for at in (0, 5, 10)]
    parts.append(chance.choice((side_by_side, in_rows, in_sections)))
    chance.shuffle(parts)
    titles = ("GENERAL DATA", "Technical data", "Performance", "DESIGN DATA")
    return "\n".join(line for title, part in zip(titles, parts, strict=True) for line in (title, *part)), expected
