defaults:
  for: member
  source: {document: agma2101, evidence: secondary}
values:
  grade:
    title: Material grade
    formula: >-
      grades(first(material_grade, 1 if hardening == "carburized" and vickers < 653 HV
      else assume(2, "The material is taken as AGMA grade 2.")))
  stress_row:
    title: Row of the allowable stress tables
    # The hardness of nitrided teeth is tabled in HR15N, which sheets do not give, so the softer row is used.
    formula: >-
      first(nitriding_steel, assume("alloy", "The nitrided steel is taken as a through-hardening alloy steel."))
      if hardening == "nitrided"
      else no_value("The allowable stress tables start at 55 HRC for carburized teeth, and at 58 HRC above grade 1.")
      if hardening == "carburized" and vickers < (595 HV if grade == "grade_1" else 653 HV)
      else no_value("The allowable stress tables cover through-hardened teeth of 180 to 400 HB.")
      if hardening == "through hardened" and not 180 HB <= in_hb(hardness) <= 400 HB
      else hardening if hardening != "induction"
      else "induction, harder" if vickers >= 577 HV else "induction" if vickers >= 513 HV
      else no_value("The allowable stress tables start at 50 HRC for flame or induction hardened teeth.")
  contact_allowable:
    title: Allowable contact stress σHP
    formula: >-
      overridden(allowable_contact_stress, contact_allowables(stress_row, grade)
      + (contact_slopes(grade) * in_hb(hardness) / 1 HB if hardening == "through hardened" else 0 MPa))
  root_row:
    title: Row of the allowable bending stress table
    formula: >-
      stress_row if hardening != "induction" or not given(stress_row)
      else "pattern A" if first(hardening_pattern, assume("B", "The roots are taken as not hardened (pattern B).")) == "A"
      else "pattern B"
  root_allowable:
    title: Allowable bending stress σFP
    formula: >-
      overridden(allowable_root_stress, root_allowables(root_row, grade)
      + (root_slopes(root_row, grade) * in_hb(core_hardness if hardening == "nitrided" else hardness) / 1 HB
      if hardening in ["through hardened", "nitrided"] else 0 MPa))

tables:
  grades:
    title: Material grades
    rows: {1: grade_1, 2: grade_2, 3: grade_3}
  contact_allowables:
    title: Allowable contact stress
    columns: [grade_1, grade_2, grade_3]
    rows:
      through hardened: [200 MPa, 237 MPa, none]
      induction: [1170 MPa, 1310 MPa, none]
      induction, harder: [1205 MPa, 1345 MPa, none]
      carburized: [1240 MPa, 1550 MPa, 1895 MPa]
      alloy: [1035 MPa, 1125 MPa, 1205 MPa]
      chrome: [1070 MPa, 1185 MPa, 1305 MPa]
      nitralloy: [1170 MPa, 1260 MPa, 1345 MPa]
  contact_slopes:
    title: Allowable contact stress added for each HB of through-hardened teeth
    rows: {grade_1: 2.22 MPa, grade_2: 2.41 MPa}
  root_allowables:
    title: Allowable bending stress
    columns: [grade_1, grade_2, grade_3]
    rows:
      through hardened: [88.3 MPa, 113 MPa, none]
      pattern A: [310 MPa, 380 MPa, none]
      pattern B: [150 MPa, 150 MPa, none]
      carburized: [380 MPa, 450 MPa, 515 MPa]
      alloy: [83.8 MPa, 110 MPa, none]
      nitralloy: [87.76 MPa, 114.81 MPa, none]
      chrome: [63.98 MPa, 153.63 MPa, 201.91 MPa]
  root_slopes:
    title: Allowable bending stress added for each HB, of the core where nitrided
    columns: [grade_1, grade_2, grade_3]
    rows:
      through hardened: [0.533 MPa, 0.703 MPa, none]
      alloy: [0.568 MPa, 0.749 MPa, none]
      nitralloy: [0.594 MPa, 0.7848 MPa, none]
      chrome: [0.7255 MPa, 0.7255 MPa, 0.7255 MPa]
