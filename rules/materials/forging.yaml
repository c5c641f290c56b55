defaults:
  topic: Forging of a one-piece gear
  for: stage
  level: recommendation
  when: large_or_fast and gear.attachment == "integral"
  source: {evidence: published}
values:
  true_defect:
    for: unit
    title: True defect size W
    formula: >-
      forging.defect_size * (3 if forging.defect_size < 1.5 mm
      else 3.78 - 0.52 * forging.defect_size / 1 mm if forging.defect_size <= 4 mm else 1.7)
  crack_aspect:
    for: unit
    title: Crack depth over half length a/c
    formula: 0.4
  crack_shape_factor:
    for: unit
    title: Crack shape factor Q
    formula: 1 + 1.464 * crack_aspect^1.65 - 0.212 * 0.9^2
  fracture_allowable:
    title: Allowable stress at a defect
    formula: >-
      first(forging.toughness, assume(steels.toughness(gear.steel), "The fracture toughness is taken as the article's lowest for this steel."))
      / (1.5 * sqrt(pi * true_defect / 2 * sqrt(crack_aspect) / crack_shape_factor))
  centrifugal_stress:
    title: Centrifugal stress at the core of the gear
    # Poisson's ratio is 0.3.
    formula: >-
      (3 + 0.3) / 4 * steel_density * pitch_line_velocity^2 * (1 + (1 - 0.3) / (3 + 0.3) * (forging.bore / gear.working_diameter)^2)
      if first(forging.bore, 0 mm) > 0 mm else (3 + 0.3) / 8 * steel_density * pitch_line_velocity^2
  core_stress:
    title: Total stress at the core of the gear
    formula: centrifugal_stress + forging.residual_stress + forging.thermal_stress
rules:
  - id: materials.fracture
    title: Fracture assessment
    check: core_stress <= fracture_allowable
    ask: Please send the fracture assessment, with toughness, reference defect size, and residual and thermal stress.
    adjust: [forging.defect_size, forging.toughness]
    example_base:
      pitch_line_velocity: 150 m/s
      gear.attachment: integral
      forging.defect_size: 3 mm
      forging.residual_stress: 350 MPa
      forging.thermal_stress: 156 MPa
    examples:
      - {given: {forging.toughness: 2200 N/mm^1.5}, expect: pass}
      - {given: {forging.toughness: 2000 N/mm^1.5}, expect: review}
      - {given: {core_stress: 600 MPa, fracture_allowable: 600 MPa}, expect: pass}
      - {given: {gear.attachment: shrunk-on gear}, expect: not_applicable}

  - id: materials.toughness
    title: Fracture toughness
    check: forging.toughness >= 80 MPa*m^0.5
    ask: Please offer a forging with a K1C of at least 80 MPa√m.
    example_base: &one_piece {large_or_fast: yes, gear.attachment: integral}
    examples:
      - {given: {forging.toughness: 80 MPa m^0.5}, expect: pass}
      - {given: {forging.toughness: 78 MPa m^0.5}, expect: review}

  - id: materials.yield-strength
    title: Yield strength
    check: forging.yield_strength > 750 MPa
    ask: Please offer a forging with a yield strength above 750 MPa.
    example_base: *one_piece
    examples:
      - {given: {forging.yield_strength: 751 MPa}, expect: pass}
      - {given: {forging.yield_strength: 750 MPa}, expect: review}

  - id: materials.forging-quality
    title: Material quality MQ or ME
    check: forging.quality != "ML"
    ask: Please offer material quality MQ or ME.
    example_base: *one_piece
    examples:
      - {given: {forging.quality: MQ}, expect: pass}
      - {given: {forging.quality: ML}, expect: review}

  - id: materials.melting
    title: Vacuum degassed or remelted steel
    check: forging.melting != "air melted"
    ask: Please offer vacuum degassed or remelted steel.
    example_base: *one_piece
    examples:
      - {given: {forging.melting: remelted}, expect: pass}
      - {given: {forging.melting: air melted}, expect: review}

  - id: materials.phosphorus
    title: Phosphorus content
    check: forging.phosphorus <= 0.007 %
    ask: Please limit phosphorus to 0.007 %.
    example_base: *one_piece
    examples:
      - {given: {forging.phosphorus: 0.007 %}, expect: pass}
      - {given: {forging.phosphorus: 0.0075 %}, expect: review}

  - id: materials.sulfur
    title: Sulfur content
    check: forging.sulfur <= 0.007 %
    ask: Please limit sulfur to 0.007 %.
    example_base: *one_piece
    examples:
      - {given: {forging.sulfur: 0.007 %}, expect: pass}
      - {given: {forging.sulfur: 0.0075 %}, expect: review}

  - id: materials.cleanliness
    title: Cleanliness K4
    check: forging.cleanliness <= 20
    ask: Please offer a cleanliness K4 of at most 20.
    example_base: *one_piece
    examples:
      - {given: {forging.cleanliness: 20}, expect: pass}
      - {given: {forging.cleanliness: 21}, expect: review}

  - id: materials.forging-ratio
    title: Forging ratio
    check: forging.forging_ratio >= 3.5
    ask: Please offer a forging ratio of at least 3.5.
    example_base: *one_piece
    examples:
      - {given: {forging.forging_ratio: 3.5}, expect: pass}
      - {given: {forging.forging_ratio: 3.4}, expect: review}

  - id: materials.grain-size
    title: Grain size 5 or finer
    check: forging.grain_size >= 5
    ask: Please offer grain size 5 or finer.
    example_base: *one_piece
    examples:
      - {given: {forging.grain_size: 5}, expect: pass}
      - {given: {forging.grain_size: 4.5}, expect: review}

  - id: materials.hardenability
    title: Jominy hardness drop
    check: forging.jominy_drop <= 3 HRC
    ask: Please offer a steel whose Jominy hardness drops by at most 3 HRC; a hollow shaft also hardens better.
    example_base: *one_piece
    examples:
      - {given: {forging.jominy_drop: 3}, expect: pass}
      - {given: {forging.jominy_drop: 3.2}, expect: review}

  - id: materials.ultrasonic-test
    title: Ultrasonic test at several angles
    check: forging.angled_ultrasonic_test
    ask: Please test the forging ultrasonically at several angles.
    example_base: *one_piece
    examples:
      - {given: {forging.angled_ultrasonic_test: yes}, expect: pass}
      - {given: {forging.angled_ultrasonic_test: no}, expect: review}
