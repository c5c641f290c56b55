# The worked example of Beckman and Patel: a synchronous motor drives a centrifugal compressor.
# The tag, the vendor, the instruments and the correction are made up.
format: 1
tag: K-101-G
vendor: Vendor A
standard: API 613 4th edition
direction: increaser
service:
  driver: synchronous motor
  driven: centrifugal compressor
  driver_power: 9000 hp
  driver_service_factor: 1.0
  rated_power: 9000 hp
  input_speed: 1800 rpm
  min_service_factor: 1.4
stages:
  - helix: double
    normal_diametral_pitch: 5
    helix_angle: 29.3749 deg
    net_face_width: 10.5 in
    gap: 2.75 in
    pinion:
      teeth: 38
      pitch_diameter: 8.721 in
      material: AISI 9310H VD
      hardening: carburized
      hardness: 58 RC minimum
      geometry_factor: 0.55
    gear:
      teeth: 145
      pitch_diameter: 33.279 in
      material: AISI 9310H VD
      hardening: carburized
      hardness: 58 RC minimum
      geometry_factor: 0.58
    stated:
      tangential_load: 18,932 lb
      k_factor: 261 psi
      allowable_k_factor: 314 psi
      material_index: 440 psi
      length_ratio: 1.52
      pinion_bending_stress: 36,025 psi
      gear_bending_stress: 34,113 psi
      allowable_bending_stress: 38,500 psi
instruments:
  accelerometers: 1
deviations:
  - {rule: api613.accelerometers, text: One accelerometer only}
corrections:
  stages.1.gap: 70 mm
