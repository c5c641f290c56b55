import pytest

from tests.sheets import checked, finding, value

_MEMBER = {"hardening": "carburized", "hardness": "58 HRC", "material_grade": "2"}
ANNEX_B = {
    "standard": "AGMA 6010",
    "direction": "reducer",
    "service.rated_power": "226.854406 kW",
    "service.input_speed": "1450",
    "service.min_service_factor": "1.0",
    **{f"stages.1.{member}.{name}": text for member in ("pinion", "gear") for name, text in _MEMBER.items()},
    **{
        f"stages.1.{name}": text
        for name, text in {
            "helix": "single",
            "normal_module": "4.5",
            "helix_angle": "11",
            "net_face_width": "76.2 mm",
            "center_distance": "182.88 mm",
            "accuracy_grade": "6",
            "pinion.teeth": "15",
            "gear.teeth": "63",
            "pinion.geometry_factor": "0.505",
            "gear.geometry_factor": "0.521",
            "pinion.bearing.span": "331.72 mm",
            "stated.pitting_geometry_factor": "0.231",
            "factors.gearing_class": "precision",
            "factors.lead_correction": "yes",
            "factors.adjusted_at_assembly": "no",
            "factors.pinion_offset": "67.56 mm",
        }.items()
    },
}


def test_the_example_of_agma_2101_annex_b_is_reproduced_to_five_figures():
    published = {
        "operating_diameter": 70.338462,
        "pitch_line_velocity": 5.340224,
        "tangential_load": 42480.3147,
        "dynamic_factor": 1.078395,
        "pinion_proportion_factor": 0.108324,
        "mesh_alignment_factor": 0.105069,
        "load_distribution_factor": 1.17938,
        "contact_stress": 1255.1146,
        "pitting_service_factor": 1.241926,
        "bending_service_factor": 1.38095,
    }
    for name, pair in {
        "pitting_life": (0.902401, 0.932688),
        "bending_life": (0.93988, 0.964201),
        "root_stress": (306.2718, 296.8662),
        "member_pitting_power": (281.7364, 300.9655),
        "member_bending_power": (313.2745, 331.5634),
    }.items():
        published |= {f"pinion.{name}": pair[0], f"gear.{name}": pair[1]}
    result = checked("", ANNEX_B)
    assert {name: value(result, f"stages.1.{name}") for name in published} == pytest.approx(published, rel=1e-5)


@pytest.mark.parametrize(
    ("factor", "own", "assumed"),
    [("1.0", "pass", "pass"), ("1.2", "pass", "review"), ("1.3", "fail", "review"), ("1.6", "fail", "fail")],
)
def test_the_vendors_own_factors_close_the_band(factor, own, assumed):
    changes = ANNEX_B | {"service.min_service_factor": factor}
    results = (checked("", changes), checked("", changes | {"stages.1.gear.material_grade": None}))
    assert [finding(result, "agma6010.pitting-rating").status for result in results] == [own, assumed]


# Beckman and Patel's ratings to AGMA 6011-H98: pinion speed, center distance, face width, and hp at unity service
# factor.
# The teeth and the through hardnesses are guessed, as they are not published; the helix is taken as 30°, double.
H98_RATINGS = [
    (8215, 16.5, 10.23, (37, 84), "58 HRC", "58 HRC", 34_098),
    (5000, 15.748, 10, (32, 108), "350 HB", "320 HB", 6_160),
    (5600, 14, 7.75, (35, 110), "350 HB", "320 HB", 4_652),
    (5600, 16, 9.75, (35, 110), "350 HB", "320 HB", 7_428),
]


def h98_rating(speed, distance, width, teeth, *hardnesses):
    module = 2 * distance * 25.4 * 0.866025 / sum(teeth)
    stage = {
        "helix": "double",
        "helix_angle": "30",
        "normal_module": f"{module:.4f}",
        "center_distance": f"{distance} in",
        "net_face_width": f"{width} in",
    }
    for member, count, hardness in zip(("pinion", "gear"), teeth, hardnesses, strict=True):
        method = "carburized" if "HRC" in hardness else "through hardened"
        stage |= {f"{member}.teeth": str(count), f"{member}.hardness": hardness, f"{member}.hardening": method}
    duty = {
        "standard": "AGMA 6011-H98",
        "direction": "reducer",
        "service.input_speed": str(speed),
        "service.rated_power": "1000 hp",
    }
    return 1000 * value(
        checked("", duty | {f"stages.1.{name}": text for name, text in stage.items()}), "agma_service_factor"
    )


@pytest.mark.parametrize("case", H98_RATINGS)
def test_published_agma_6011_ratings_fall_within_the_band(case):
    assert h98_rating(*case[:-1]) == pytest.approx(case[-1], rel=0.15)


@pytest.mark.parametrize(
    ("member", "contact", "bending"),
    [
        (
            {"hardening": "through hardened", "hardness": "300 HB", "material_grade": "1"},
            2.22 * 300 + 200,
            0.533 * 300 + 88.3,
        ),
        ({"hardening": "through hardened", "hardness": "300 HB"}, 2.41 * 300 + 237, 0.703 * 300 + 113),
        ({"hardening": "carburized", "hardness": "56 HRC"}, 1240, 380),
        ({"hardening": "carburized", "hardness": "60 HRC", "material_grade": "3"}, 1895, 515),
        ({"hardening": "induction", "hardness": "54 HRC", "hardening_pattern": "A"}, 1345, 380),
        ({"hardening": "induction", "hardness": "50 HRC", "material_grade": "1"}, 1170, 150),
        ({"hardening": "nitrided", "hardness": "600 HV", "core_hardness": "300 HB"}, 1125, 0.749 * 300 + 110),
        (
            {"hardening": "nitrided", "hardness": "700 HV", "core_hardness": "300 HB", "nitriding_steel": "chrome"},
            1185,
            0.7255 * 300 + 153.63,
        ),
    ],
)
def test_allowable_stresses(member, contact, bending):
    result = checked("", {"standard": "AGMA 6011"} | {f"stages.1.gear.{name}": text for name, text in member.items()})
    assert [value(result, f"stages.1.gear.{name}_allowable") for name in ("contact", "root")] == pytest.approx(
        [contact, bending]
    )


def test_a_harder_pinion_raises_the_gears_pitting_strength():
    soft = {"stages.1.pinion.hardness": "360 HB", "stages.1.gear.hardness": "240 HB"}
    result = checked(
        "", ANNEX_B | soft | {f"stages.1.{member}.hardening": "through hardened" for member in ("pinion", "gear")}
    )
    assert value(result, "stages.1.gear.hardness_factor") == pytest.approx(1 + (0.00898 * 1.5 - 0.00829) * 3.2)


def test_both_standards_can_be_named_and_each_keeps_its_own_factors():
    result = checked("", ANNEX_B | {"standard": "AGMA 6010, AGMA 6011", "service.input_speed": "4200"})
    assert [finding(result, f"{one}.scope").status for one in ("agma6010", "agma6011")] == ["review", "pass"]
    assert value(result, "stages.1.agma6011.dynamic_factor") == 1.13 != value(result, "stages.1.dynamic_factor")
    assert result.overlaps == [
        "AGMA 6010 and AGMA 6011 overlap for this unit: the purchaser has to say which prevails."
    ]


def test_a_vendors_factor_is_asked_for_only_where_the_method_ends():
    def asked(changes):
        return finding(checked("", ANNEX_B | changes), "agma6010.pitting-rating").missing

    assert asked({"stages.1.gear.hardness": None, "stages.1.gear.hardening": None})[0] == "stages.1.gear.hardening"
    assert asked({"stages.1.net_face_width": "160 mm"}) == ("stages.1.factors.load_distribution",)
