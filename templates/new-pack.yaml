# yaml-language-server: $schema=SCHEMA
#
# A company rule pack. Use it with:   speccheck check sheet.yaml --rules FILE
# Check it with:                      speccheck rules lint FILE
# Run its examples with:              speccheck rules test FILE
format: 1
pack: PACK
title: Our gear specification

# Declare each document once, and cite it by its key.
documents:
  PACK-spec: Our engineering specification for gear units

# Values are computed from the sheet's fields and from other values. "for" is unit, stage or member.
values:
  load_per_width:
    for: stage
    formula: tangential_load / net_face_width

rules:
  # The limits here are placeholders: put your own in their place.
  - id: PACK.load-per-width
    title: Tooth load per unit of face width
    for: stage
    when: pitch_line_velocity > 60 m/s   # otherwise the rule is not applicable
    check: load_per_width <= 400 N/mm    # write a unit after each number that has one
    level: requirement                   # a recommendation gives review, never fail
    source: {document: PACK-spec, clause: "4.2"}
    ask: Please offer a wider face, or references at this load.
    adjust: [net_face_width]             # a failure then says which width would pass
    examples:
      - {given: {pitch_line_velocity: 80 m/s, load_per_width: 400 N/mm}, expect: pass}
      - {given: {pitch_line_velocity: 80 m/s, load_per_width: 410 N/mm}, expect: fail}
      - {given: {pitch_line_velocity: 40 m/s}, expect: not_applicable}

# To change a shipped rule, value or table, remove the "# " before these lines.
# override:
#   rules:
#     api613.accelerometers: {check: accelerometers >= 4, reason: Our monitoring standard}
#   tables:
#     service_factors:
#       rows:
#         centrifugal compressor: [1.6, 1.8, 2.0, secondary]
# disable:
#   - {rule: api613.hunting-tooth, reason: Waived for this project}
