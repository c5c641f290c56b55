# A single-stage conveyor drive to AGMA 6010, whose sheet gives the vendor's own rating factors.
# The vendor and the unit are made up.
format: 1
tag: CV-12-G
vendor: Dogwood Gearworks
standard: AGMA 6010-F97
units: us
direction: reducer
service:
  driver: induction motor
  driven: belt conveyor
  rated_power: 300 hp
  input_speed: 1780 rpm
  output_speed: 396 rpm
  application_class: II
installation: {max_ambient: 100 degF, elevation: 1200 ft}
stages:
  - helix: single
    center_distance: 9.05 in
    normal_diametral_pitch: 5
    helix_angle: 12 deg
    pressure_angle: 20 deg
    net_face_width: 3.5 in
    accuracy_grade: 6
    factors: {load_distribution: 1.2}
    pinion: {teeth: 16, material: AISI 4320, material_grade: 2, hardening: carburized, hardness: 58 HRC, profile_shift: 0.3}
    gear: {teeth: 72, material: AISI 4320, material_grade: 2, hardening: carburized, hardness: 58 HRC}
stated:
  mechanical_rating: 430 hp
  thermal_rating: 420 hp
lubrication: {oil_grade: ISO VG 220, method: splash}
