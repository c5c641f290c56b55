defaults: {for: stage}
values:
  oil_viscosity_grade:
    for: unit
    title: Oil grade
    formula: first(oil_grade, assume(32, "The oil is taken as VG 32."))
  oil_temperature:
    for: unit
    title: Oil inlet temperature
    formula: first(inlet_temperature, assume(49 degC, "The oil inlet temperature is taken as 49 °C."))
  oil_density:
    for: unit
    formula: assume(870 kg/m3, "The oil is taken as a usual mineral oil, of 870 kg/m³.")
  oil_walther_40:
    for: unit
    title: Walther function of the viscosity at 40 °C
    formula: log10(log10(oil_viscosity_grade + 0.7))
  oil_walther_100:
    for: unit
    title: Walther function of the viscosity at 100 °C
    formula: log10(log10(0.57 * oil_viscosity_grade^0.65 + 0.7))
    source:
      document: speccheck
      evidence: unconfirmed
      note: Own fit to usual mineral oils. Viscosity enters the flash temperature only to the power -0.05.
  inlet_viscosity:
    for: unit
    title: Dynamic viscosity at the inlet
    formula: >-
      oil_density * 1 cSt * (10^(10^(oil_walther_40 + (oil_walther_100 - oil_walther_40)
      * ln((oil_temperature / 1 degC + 273.15) / 313.15) / ln(373.15 / 313.15))) - 0.7)
  line_load:
    title: Load for each unit of face width w
    formula: tangential_load / net_face_width * first(factors.dynamic, 1) * first(factors.load_distribution, 1)
  friction:
    title: Mean friction coefficient μ
    # A constant coefficient, as in AGMA 925, gives about three times the flash temperatures of units in service.
    formula: >-
      0.06 * (line_load / 1 N/mm / (2 * min(pitch_line_velocity, 50 m/s) / 1 m/s * sin(working_pressure_angle(mesh))
      * pitch_point_curvature(mesh) / 1 mm))^0.2 * (inlet_viscosity / 1 cP)^-0.05
      * (first(surface_finish, assume(0.5 um, "The flank roughness is taken as Ra 0.5 µm.")) / 1 um)^0.25
    source: {document: iso6336-20, evidence: secondary}
  flash_profile:
    formula: >-
      flash_along_path(mesh, 2.52 * friction, line_load, pinion_speed,
      first(profile_modified, assume(true, "The tooth profiles are taken as modified.")))
    source: {document: iso6336-20, evidence: secondary}
  flash_temperature:
    title: Greatest flash temperature θfl
    formula: peak_flash(flash_profile)
  flash_temperature_used:
    title: Flash temperature judged by
    formula: max(flash_temperature, stated.flash_temperature) if given(stated.flash_temperature) else flash_temperature
