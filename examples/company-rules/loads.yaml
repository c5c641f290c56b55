defaults:
  topic: Larch specification
  source: {document: larch-es-12}

tables:
  line_loads:
    title: Greatest tooth load by pitch line velocity
    by: step
    source: {clause: table 4}
    rows:
      up to 60 m/s: 900 N/mm
      60 to 120 m/s: 400 N/mm
      above 120 m/s: 300 N/mm

rules:
  - id: larch.load-per-width
    title: Tooth load per unit of face width
    for: stage
    check: tangential_load / net_face_width <= line_loads(pitch_line_velocity)
    source: {clause: "4.2"}
    ask: Please offer a wider face, or references at this load.
    adjust: [net_face_width]
    example_base: {net_face_width: 100 mm}
    examples:
      - {given: {pitch_line_velocity: 80 m/s, tangential_load: 40 kN}, expect: pass}
      - {given: {pitch_line_velocity: 80 m/s, tangential_load: 41 kN}, expect: fail}
      - {given: {pitch_line_velocity: 60 m/s, tangential_load: 41 kN}, expect: pass}

  - id: larch.paint
    title: Paint thickness for a coastal site
    level: recommendation
    check: extra.paint_thickness >= 280 um
    source: {clause: "9.3"}
    ask: Please offer a dry film thickness of at least 280 µm.
    examples:
      - {given: {extra.paint_thickness: 280 um}, expect: pass}
      - {given: {extra.paint_thickness: 200 um}, expect: review}
